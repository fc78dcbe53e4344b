/* The same as bring_up.py, with the C headers alone. IMAGE and its hashes are defined on the command line. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static uint32_t answer(void)
{
    char line[32];
    if (fflush(stdout) || !fgets(line, sizeof line, stdin))
        exit(1);
    return (uint32_t)strtoul(line, NULL, 10);
}

#define FIBERDPD_READ(base, offset) ((void)(base), printf("%u\n", (unsigned)(offset)), answer())
#define FIBERDPD_WRITE(base, offset, word) ((void)(base), printf("%u %u\n", (unsigned)(offset), (unsigned)(word)), (void)answer())
#include "fiberdpd_regs.h"
#include "fiberdpd_image.h"

static const int16_t pattern[][4] = {
#include "pattern.csv"
};

int main(void)
{
    uint32_t count = sizeof pattern / sizeof *pattern;
    if (FIBERDPD_READ(0, FIBERDPD_ID) != FIBERDPD_ID_AS_BUILT || !FIBERDPD_READ(0, FIBERDPD_CLOCK))
        return 1;
    if (!fiberdpd_load(NULL, IMAGE, IMAGE_LAYOUT_HASH + 1, 0) || !fiberdpd_load_pattern(NULL, pattern, count - 1))
        return 2;
    if (fiberdpd_load(NULL, IMAGE, IMAGE_LAYOUT_HASH, 0) || fiberdpd_load_pattern(NULL, pattern, count))
        return 3;
    while (FIBERDPD_READ(0, FIBERDPD_STATUS) & FIBERDPD_STATUS_SWAPPING_MASK)
        ;
    FIBERDPD_WRITE(0, FIBERDPD_GAIN, 2 * FIBERDPD_GAIN_ONE);
    FIBERDPD_WRITE(0, FIBERDPD_LEVEL, 3 * FIBERDPD_LEVEL_ONE / 4);
    FIBERDPD_WRITE(0, FIBERDPD_CHANNELS, FIBERDPD_CHANNELS_NEGATE_XQ_MASK | FIBERDPD_CHANNELS_SWAP_Y_MASK);
    FIBERDPD_WRITE(0, FIBERDPD_SOURCE, FIBERDPD_SOURCE_PATTERN);
    return 0;
}
