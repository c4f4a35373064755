/* A first program: it counts primes, times itself, and sleeps through three ticks of the timer. */

#include "board.h"

#define LIMIT 10000

static bool composite[LIMIT];
static volatile int ticks;

HANDLER void on_timer(void)
{
    TIMER_STATUS = TIMER_EXPIRED;
    ticks++;
}

__attribute__((noinline)) static void strike_multiples(int prime)
{
    for (int multiple = prime * prime; multiple < LIMIT; multiple += prime) {
        composite[multiple] = true;
    }
}

__attribute__((noinline)) static int count_primes(void)
{
    int primes = 0;
    for (int number = 2; number < LIMIT; number++) {
        if (!composite[number]) {
            strike_multiples(number);
            primes++;
        }
    }
    return primes;
}

__attribute__((noinline)) static void sleep_ticks(int count, uint32_t microseconds)
{
    TIMER_PERIOD = microseconds;
    TIMER_CONTROL = TIMER_RUN | TIMER_INTERRUPT;
    for (interrupts_off(); ticks < count; interrupts_off()) {
        wait_for_interrupt();
    }
    TIMER_CONTROL = 0;
    interrupts_on();
}

int main(void)
{
    uint32_t start = CYCLES;
    int primes = count_primes();
    uint32_t spent = CYCLES - start;

    console_number(primes);
    console_text(" primes below 10000, found in ");
    console_number(spent);
    console_text(" cycles\n");

    sleep_ticks(3, 10000);
    result_word(primes);
    result_end(1);
    return 0;
}
