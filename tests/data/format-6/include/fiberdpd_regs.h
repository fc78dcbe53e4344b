/* Registers of fiberdpd: 32 bits each, at byte offsets on its AXI4-Lite port. Generated; do not edit. */
#ifndef FIBERDPD_REGS_H
#define FIBERDPD_REGS_H

#include <stdint.h>

/* r: the letters FDPD */
#define FIBERDPD_ID 0x00u
#define FIBERDPD_ID_AS_BUILT 0x46445044u

/* r: version of this map */
#define FIBERDPD_VERSION 0x04u
#define FIBERDPD_VERSION_AS_BUILT 0x00000001u

/* r: names the table in use */
#define FIBERDPD_TABLE_HASH 0x08u
#define FIBERDPD_TABLE_HASH_AS_BUILT 0xF2EAFD2Bu

/* r: how the core was built */
#define FIBERDPD_CONFIG 0x0Cu
#define FIBERDPD_CONFIG_AS_BUILT 0x43000602u
#define FIBERDPD_CONFIG_LANES_SHIFT 0
#define FIBERDPD_CONFIG_LANES_MASK 0x000000FFu
#define FIBERDPD_CONFIG_OUTPUT_BITS_SHIFT 8
#define FIBERDPD_CONFIG_OUTPUT_BITS_MASK 0x0000FF00u
#define FIBERDPD_CONFIG_FRACTION_BITS_SHIFT 16
#define FIBERDPD_CONFIG_FRACTION_BITS_MASK 0x00FF0000u
#define FIBERDPD_CONFIG_LOADABLE_SHIFT 24
#define FIBERDPD_CONFIG_LOADABLE_MASK 0x01000000u
#define FIBERDPD_CONFIG_FREE_RUNNING_SHIFT 25
#define FIBERDPD_CONFIG_FREE_RUNNING_MASK 0x02000000u
#define FIBERDPD_CONFIG_WORD_BITS_SHIFT 26
#define FIBERDPD_CONFIG_WORD_BITS_MASK 0xFC000000u

/* r: clocks from a beat in to its beat out, with no stall */
#define FIBERDPD_LATENCY 0x10u
#define FIBERDPD_LATENCY_AS_BUILT 0x0000003Eu

/* rw: BYPASS passes symbols unchanged, with the same latency and scale */
#define FIBERDPD_CONTROL 0x14u
#define FIBERDPD_CONTROL_BYPASS_SHIFT 0
#define FIBERDPD_CONTROL_BYPASS_MASK 0x00000001u

/* rw: launch power over the table's own, linear, times 1024 */
#define FIBERDPD_GAIN 0x18u
#define FIBERDPD_GAIN_VALUE_SHIFT 0
#define FIBERDPD_GAIN_VALUE_MASK 0x00000FFFu

/* r: flushing after a reset; a swap not yet done; a write to SOURCE not yet done */
#define FIBERDPD_STATUS 0x1Cu
#define FIBERDPD_STATUS_CLEARING_SHIFT 0
#define FIBERDPD_STATUS_CLEARING_MASK 0x00000001u
#define FIBERDPD_STATUS_SWAPPING_SHIFT 1
#define FIBERDPD_STATUS_SWAPPING_MASK 0x00000002u
#define FIBERDPD_STATUS_SWITCHING_SHIFT 2
#define FIBERDPD_STATUS_SWITCHING_MASK 0x00000004u

/* w: write 1 to zero the counters, or to swap the second bank in */
#define FIBERDPD_COMMAND 0x20u
#define FIBERDPD_COMMAND_CLEAR_COUNTERS_SHIFT 0
#define FIBERDPD_COMMAND_CLEAR_COUNTERS_MASK 0x00000001u
#define FIBERDPD_COMMAND_SWAP_SHIFT 1
#define FIBERDPD_COMMAND_SWAP_MASK 0x00000002u

/* r: names the table's positions; a load image must carry the same */
#define FIBERDPD_LAYOUT_HASH 0x24u
#define FIBERDPD_LAYOUT_HASH_AS_BUILT 0xF2EAFD2Bu

/* rw: becomes TABLE_HASH at the swap */
#define FIBERDPD_LOAD_HASH 0x28u

/* r: whether aclk runs and is out of reset; until then, only this and the constants can be read */
#define FIBERDPD_CLOCK 0x2Cu
#define FIBERDPD_CLOCK_AS_BUILT 0x00000001u
#define FIBERDPD_CLOCK_RUNNING_SHIFT 0
#define FIBERDPD_CLOCK_RUNNING_MASK 0x00000001u

/* r: symbols at which the operator word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_OPERATOR 0x30u

/* r: symbols at which the inner word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_INNER 0x34u

/* r: symbols at which the correction word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_CORRECTION 0x38u

/* r: symbols at which the output word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_OUTPUT 0x3Cu

/* r: blocks of the transmit filter in which a bin saturated */
#define FIBERDPD_SATURATED_SPECTRUM 0x44u

/* r: codes that clipped, of all four channels */
#define FIBERDPD_SATURATED_DAC 0x48u

/* r: how the transmit filter was built */
#define FIBERDPD_TRANSMITTER 0x4Cu
#define FIBERDPD_TRANSMITTER_AS_BUILT 0x00040004u
#define FIBERDPD_TRANSMITTER_SAMPLES_PER_BEAT_SHIFT 0
#define FIBERDPD_TRANSMITTER_SAMPLES_PER_BEAT_MASK 0x0000FFFFu
#define FIBERDPD_TRANSMITTER_HOP_SHIFT 16
#define FIBERDPD_TRANSMITTER_HOP_MASK 0xFFFF0000u

/* rw: the codes' amplitude over the built one, times 1024; 0 mutes */
#define FIBERDPD_LEVEL 0x50u
#define FIBERDPD_LEVEL_VALUE_SHIFT 0
#define FIBERDPD_LEVEL_VALUE_MASK 0x00000FFFu

/* rw: SWAP exchanges a polarisation's I and Q; NEGATE then turns an output's sign */
#define FIBERDPD_CHANNELS 0x54u
#define FIBERDPD_CHANNELS_NEGATE_XI_SHIFT 0
#define FIBERDPD_CHANNELS_NEGATE_XI_MASK 0x00000001u
#define FIBERDPD_CHANNELS_NEGATE_XQ_SHIFT 1
#define FIBERDPD_CHANNELS_NEGATE_XQ_MASK 0x00000002u
#define FIBERDPD_CHANNELS_NEGATE_YI_SHIFT 2
#define FIBERDPD_CHANNELS_NEGATE_YI_MASK 0x00000004u
#define FIBERDPD_CHANNELS_NEGATE_YQ_SHIFT 3
#define FIBERDPD_CHANNELS_NEGATE_YQ_MASK 0x00000008u
#define FIBERDPD_CHANNELS_SWAP_X_SHIFT 4
#define FIBERDPD_CHANNELS_SWAP_X_MASK 0x00000010u
#define FIBERDPD_CHANNELS_SWAP_Y_SHIFT 5
#define FIBERDPD_CHANNELS_SWAP_Y_MASK 0x00000020u

/* rw: what is sent; a write ends the frame under way, and starts that from its beginning. INVERT turns a PRBS's bits */
#define FIBERDPD_SOURCE 0x60u
#define FIBERDPD_SOURCE_MODE_SHIFT 0
#define FIBERDPD_SOURCE_MODE_MASK 0x0000001Fu
#define FIBERDPD_SOURCE_INVERT_SHIFT 5
#define FIBERDPD_SOURCE_INVERT_MASK 0x00000020u
#define FIBERDPD_SOURCE_INPUT 0u
#define FIBERDPD_SOURCE_PATTERN 1u
#define FIBERDPD_SOURCE_TONE 2u
#define FIBERDPD_SOURCE_SILENCE 3u
#define FIBERDPD_SOURCE_PRBS7 7u
#define FIBERDPD_SOURCE_PRBS9 9u
#define FIBERDPD_SOURCE_PRBS11 11u
#define FIBERDPD_SOURCE_PRBS15 15u
#define FIBERDPD_SOURCE_PRBS23 23u
#define FIBERDPD_SOURCE_PRBS31 31u

/* r: symbol pairs that the pattern memory holds */
#define FIBERDPD_PATTERN_SIZE 0x64u
#define FIBERDPD_PATTERN_SIZE_AS_BUILT 0x00000040u

/* rw: the last beat of the loop */
#define FIBERDPD_PATTERN_LAST 0x68u
#define FIBERDPD_PATTERN_LAST_VALUE_SHIFT 0
#define FIBERDPD_PATTERN_LAST_VALUE_MASK 0x000FFFFFu

/* w: the next symbol pair is the first of this beat */
#define FIBERDPD_PATTERN_BEAT 0x6Cu
#define FIBERDPD_PATTERN_BEAT_VALUE_SHIFT 0
#define FIBERDPD_PATTERN_BEAT_VALUE_MASK 0x000FFFFFu

/* w: X of the next symbol pair, in the words of points.csv */
#define FIBERDPD_PATTERN_X 0x70u
#define FIBERDPD_PATTERN_X_I_SHIFT 0
#define FIBERDPD_PATTERN_X_I_MASK 0x0000FFFFu
#define FIBERDPD_PATTERN_X_Q_SHIFT 16
#define FIBERDPD_PATTERN_X_Q_MASK 0xFFFF0000u

/* w: and its Y. A beat is stored with its last pair */
#define FIBERDPD_PATTERN_Y 0x74u
#define FIBERDPD_PATTERN_Y_I_SHIFT 0
#define FIBERDPD_PATTERN_Y_I_MASK 0x0000FFFFu
#define FIBERDPD_PATTERN_Y_Q_SHIFT 16
#define FIBERDPD_PATTERN_Y_Q_MASK 0xFFFF0000u

/* rw: STEP is the frequency over the sample rate, times 65536: 0 for a constant. CHANNEL 0 to 3 is XI to YQ */
#define FIBERDPD_TONE 0x78u
#define FIBERDPD_TONE_STEP_SHIFT 0
#define FIBERDPD_TONE_STEP_MASK 0x0000FFFFu
#define FIBERDPD_TONE_CHANNEL_SHIFT 16
#define FIBERDPD_TONE_CHANNEL_MASK 0x00030000u

/* rw: over full scale, times 32768, in two's complement */
#define FIBERDPD_TONE_AMPLITUDE 0x7Cu
#define FIBERDPD_TONE_AMPLITUDE_VALUE_SHIFT 0
#define FIBERDPD_TONE_AMPLITUDE_VALUE_MASK 0x0000FFFFu

/* The functions below reach the core through these. Define them first for a bus that is not mapped into memory. */
#ifndef FIBERDPD_READ
#define FIBERDPD_READ(base, offset) ((base)[(offset) / 4])
#define FIBERDPD_WRITE(base, offset, word) ((base)[(offset) / 4] = (word))
#endif

/* GAIN = GAIN_ONE * 10^((dBm - LAUNCH_DBM) / 10) */
#define FIBERDPD_GAIN_ONE 1024u
#define FIBERDPD_LAUNCH_DBM (-0.72)
#define FIBERDPD_LEVEL_ONE 1024u

/* w: the second bank, one signed word a value */
#define FIBERDPD_VALUES 0x100u
#define FIBERDPD_VALUE_COUNT 4u

/* Writes a load image and asks for the swap. Returns 0, or -1 if the image is for another core or the last
   swap is still under way. */
static inline int fiberdpd_load(volatile uint32_t *base, const int32_t *values, uint32_t layout_hash, uint32_t table_hash)
{
    if (FIBERDPD_READ(base, FIBERDPD_LAYOUT_HASH) != layout_hash || (FIBERDPD_READ(base, FIBERDPD_STATUS) & FIBERDPD_STATUS_SWAPPING_MASK))
        return -1;
    for (uint32_t index = 0; index < FIBERDPD_VALUE_COUNT; index++)
        FIBERDPD_WRITE(base, FIBERDPD_VALUES + 4 * index, (uint32_t)values[index]);
    FIBERDPD_WRITE(base, FIBERDPD_LOAD_HASH, table_hash);
    FIBERDPD_WRITE(base, FIBERDPD_COMMAND, FIBERDPD_COMMAND_SWAP_MASK);
    return 0;
}

/* Stores a loop of `count` symbol pairs, each XI, XQ, YI and YQ in the words of points.csv. Write SOURCE to play it.
   Returns 0, or -1 if that is no whole number of beats or does not fit. */
static inline int fiberdpd_load_pattern(volatile uint32_t *base, const int16_t (*symbols)[4], uint32_t count)
{
    if (!count || count % 2u || count > FIBERDPD_PATTERN_SIZE_AS_BUILT)
        return -1;
    FIBERDPD_WRITE(base, FIBERDPD_PATTERN_BEAT, 0);
    for (uint32_t index = 0; index < count; index++) {
        const int16_t *pair = symbols[index];
        FIBERDPD_WRITE(base, FIBERDPD_PATTERN_X, (uint16_t)pair[0] | (uint32_t)(uint16_t)pair[1] << 16);
        FIBERDPD_WRITE(base, FIBERDPD_PATTERN_Y, (uint16_t)pair[2] | (uint32_t)(uint16_t)pair[3] << 16);
    }
    FIBERDPD_WRITE(base, FIBERDPD_PATTERN_LAST, count / 2u - 1);
    return 0;
}

#endif
