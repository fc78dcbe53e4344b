/* Registers of fiberdpd: 32 bits each, at byte offsets on its AXI4-Lite port. Generated; do not edit. */
#ifndef FIBERDPD_REGS_H
#define FIBERDPD_REGS_H

#include <stdint.h>

/* The core decodes a window of this many bytes. An address in it that has no register gets SLVERR. */
#define FIBERDPD_ADDRESS_BYTES 4096u

/* r: the letters FDPD */
#define FIBERDPD_ID 0x00u
#define FIBERDPD_ID_AS_BUILT 0x46445044u

/* r: version of this map */
#define FIBERDPD_VERSION 0x04u
#define FIBERDPD_VERSION_AS_BUILT 0x00000001u

/* r: names the table in use */
#define FIBERDPD_TABLE_HASH 0x08u
#define FIBERDPD_TABLE_HASH_AS_BUILT 0xB76E673Fu

/* r: how the core was built */
#define FIBERDPD_CONFIG 0x0Cu
#define FIBERDPD_CONFIG_AS_BUILT 0x00080A01u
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
#define FIBERDPD_LATENCY_AS_BUILT 0x00000020u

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
#define FIBERDPD_LAYOUT_HASH_AS_BUILT 0xE2A7BD89u

/* r: symbols at which the operator word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_OPERATOR 0x30u

/* r: symbols at which the inner word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_INNER 0x34u

/* r: symbols at which the correction word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_CORRECTION 0x38u

/* r: symbols at which the output word saturated; stops at 2^31 */
#define FIBERDPD_SATURATED_OUTPUT 0x3Cu

/* The functions below reach the core through these. Define them first for a bus that is not mapped into memory. */
#ifndef FIBERDPD_READ
#define FIBERDPD_READ(base, offset) ((base)[(offset) / 4])
#define FIBERDPD_WRITE(base, offset, word) ((base)[(offset) / 4] = (word))
#endif

/* GAIN = GAIN_ONE * 10^((dBm - LAUNCH_DBM) / 10) */
#define FIBERDPD_GAIN_ONE 1024u
#define FIBERDPD_LAUNCH_DBM (0.13)

#endif
