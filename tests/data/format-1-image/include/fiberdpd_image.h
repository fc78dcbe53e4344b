/* A load image for fiberdpd: 3 spans, 240 km, beta2 -20.47 ps^2/km, 0% precompensation, DP-QPSK at 32 GBd. Generated; do not edit. */
#ifndef FIBERDPD_IMAGE_F73758B6_H
#define FIBERDPD_IMAGE_F73758B6_H

#include <stdint.h>

#define FIBERDPD_IMAGE_F73758B6_LAYOUT_HASH 0x0C551EE2u
#define FIBERDPD_IMAGE_F73758B6_TABLE_HASH 0xF73758B6u
#define FIBERDPD_IMAGE_F73758B6_LAUNCH_DBM (1.48)

static const int32_t fiberdpd_image_f73758b6[4] = {
    10, 0, 3, 0,
};

#endif
