/* CRC-32 as in zlib: the first part of the message bit by bit, the rest with a table. */

#include "workloads.h"

#define LENGTH       4096
#define BITWISE_PART 2048
#define POLYNOMIAL   0xEDB88320u

static uint8_t message[LENGTH];
static uint32_t table[256];

static uint32_t shift_out_byte(uint32_t crc)
{
    for (int bit = 0; bit < 8; bit++) {
        crc = crc & 1 ? crc >> 1 ^ POLYNOMIAL : crc >> 1;
    }
    return crc;
}

uint32_t crc_workload(uint32_t seed)
{
    for (int i = 0; i < LENGTH; i++) {
        message[i] = (uint8_t) next_random(&seed);
    }
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = shift_out_byte(byte);
    }
    uint32_t crc = ~0u;
    for (int i = 0; i < BITWISE_PART; i++) {
        crc = shift_out_byte(crc ^ message[i]);
    }
    for (int i = BITWISE_PART; i < LENGTH; i++) {
        crc = crc >> 8 ^ table[(uint8_t) crc ^ message[i]];
    }
    return ~crc;
}
