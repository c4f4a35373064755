/* Quicksort, with insertion sort for the short runs. */

#include "workloads.h"

#define COUNT     1500
#define SHORT_RUN 12

static int32_t numbers[COUNT];

static void insertion_sort(int32_t *items, int count)
{
    for (int i = 1; i < count; i++) {
        int32_t item = items[i];
        int place = i;
        for (; place > 0 && items[place - 1] > item; place--) {
            items[place] = items[place - 1];
        }
        items[place] = item;
    }
}

static void quicksort(int32_t *items, int count)
{
    if (count <= SHORT_RUN) {
        insertion_sort(items, count);
        return;
    }
    int32_t pivot = items[count / 2];
    int left = 0;
    int right = count - 1;
    while (left <= right) {
        while (items[left] < pivot) {
            left++;
        }
        while (items[right] > pivot) {
            right--;
        }
        if (left <= right) {
            int32_t item = items[left];
            items[left++] = items[right];
            items[right--] = item;
        }
    }
    quicksort(items, right + 1);
    quicksort(items + left, count - left);
}

uint32_t sort_workload(uint32_t seed)
{
    for (int i = 0; i < COUNT; i++) {
        numbers[i] = (int32_t) next_random(&seed);
    }
    quicksort(numbers, COUNT);
    uint32_t checksum = 1;
    for (int i = 0; i < COUNT; i++) {
        checksum = 31 * checksum + (uint32_t) numbers[i];
    }
    return checksum;
}
