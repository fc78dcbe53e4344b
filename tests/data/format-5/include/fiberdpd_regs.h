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
#define FIBERDPD_TABLE_HASH_AS_BUILT 0x671DF973u

/* r: how the core was built */
#define FIBERDPD_CONFIG 0x0Cu
#define FIBERDPD_CONFIG_AS_BUILT 0x01000602u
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
#define FIBERDPD_LATENCY_AS_BUILT 0x0000004Cu

/* rw: BYPASS passes symbols unchanged, with the same latency and scale */
#define FIBERDPD_CONTROL 0x14u
#define FIBERDPD_CONTROL_BYPASS_SHIFT 0
#define FIBERDPD_CONTROL_BYPASS_MASK 0x00000001u

/* rw: launch power over the table's own, linear, times 1024 */
#define FIBERDPD_GAIN 0x18u
#define FIBERDPD_GAIN_VALUE_SHIFT 0
#define FIBERDPD_GAIN_VALUE_MASK 0x00000FFFu

/* r: flushing after a reset; a swap not yet done */
#define FIBERDPD_STATUS 0x1Cu
#define FIBERDPD_STATUS_CLEARING_SHIFT 0
#define FIBERDPD_STATUS_CLEARING_MASK 0x00000001u
#define FIBERDPD_STATUS_SWAPPING_SHIFT 1
#define FIBERDPD_STATUS_SWAPPING_MASK 0x00000002u

/* w: write 1 to zero the counters, or to swap the second bank in */
#define FIBERDPD_COMMAND 0x20u
#define FIBERDPD_COMMAND_CLEAR_COUNTERS_SHIFT 0
#define FIBERDPD_COMMAND_CLEAR_COUNTERS_MASK 0x00000001u
#define FIBERDPD_COMMAND_SWAP_SHIFT 1
#define FIBERDPD_COMMAND_SWAP_MASK 0x00000002u

/* r: names the table's positions; a load image must carry the same */
#define FIBERDPD_LAYOUT_HASH 0x24u
#define FIBERDPD_LAYOUT_HASH_AS_BUILT 0x47113F15u

/* rw: becomes TABLE_HASH at the swap */
#define FIBERDPD_LOAD_HASH 0x28u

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
#define FIBERDPD_TRANSMITTER_AS_BUILT 0x00040003u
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

/* GAIN = GAIN_ONE * 10^((dBm - LAUNCH_DBM) / 10) */
#define FIBERDPD_GAIN_ONE 1024u
#define FIBERDPD_LAUNCH_DBM (2.57)
#define FIBERDPD_LEVEL_ONE 1024u

/* w: the second bank, one signed word a value */
#define FIBERDPD_VALUES 0x100u
#define FIBERDPD_VALUE_COUNT 56u

/* Writes a load image and asks for the swap. Returns 0, or -1 if the image is for another core or the last
   swap is still under way. */
static inline int fiberdpd_load(volatile uint32_t *base, const int32_t *values, uint32_t layout_hash, uint32_t table_hash)
{
    if (base[FIBERDPD_LAYOUT_HASH / 4] != layout_hash || (base[FIBERDPD_STATUS / 4] & FIBERDPD_STATUS_SWAPPING_MASK))
        return -1;
    for (uint32_t index = 0; index < FIBERDPD_VALUE_COUNT; index++)
        base[FIBERDPD_VALUES / 4 + index] = (uint32_t)values[index];
    base[FIBERDPD_LOAD_HASH / 4] = table_hash;
    base[FIBERDPD_COMMAND / 4] = FIBERDPD_COMMAND_SWAP_MASK;
    return 0;
}

#endif
