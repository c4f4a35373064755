package flyspot.board.internal.bound;

import flyspot.board.Profile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the cycles of one path went, the latest entry first. Paths share what they have in common.
 */
record Ledger(
    @Nullable Ledger earlier, Account account, long cycles, long entries, long total, int room) {
  /** So many entries may be added before those of each account are summed up. */
  private static final int ROOM = 256;

  /** A function along one chain of calls, or a loop in it. */
  static final class Account {
    private final String name;
    private final Map<Object, Account> inner = new LinkedHashMap<>();

    Account(String name) {
      this.name = name;
    }

    Account inner(Object key, Supplier<String> innerName) {
      return inner.computeIfAbsent(key, unused -> new Account(innerName.get()));
    }
  }

  static Ledger opened(Account account) {
    return new Ledger(null, account, 0, 0, 0, ROOM);
  }

  /** The entries are calls of a function, or rounds of a loop. */
  Ledger plus(Account charged, long moreCycles, long moreEntries) {
    if (charged.equals(account)) {
      return new Ledger(
          earlier, account, cycles + moreCycles, entries + moreEntries, total + moreCycles, room);
    }
    Ledger before = room > 0 ? this : summedUp();
    return new Ledger(
        before, charged, moreCycles, moreEntries, total + moreCycles, before.room - 1);
  }

  Profile profile(Account root) {
    return profile(root, sums());
  }

  private static Profile profile(Account account, Map<Account, long[]> sums) {
    long[] own = sums.getOrDefault(account, new long[2]);
    List<Profile> inner =
        account.inner.values().stream()
            .map(each -> profile(each, sums))
            .filter(each -> each.totalCycles() > 0)
            .toList();
    return new Profile(account.name, own[1], own[0], inner);
  }

  private Ledger summedUp() {
    Map<Account, long[]> sums = sums();
    Ledger summed = opened(account);
    for (Map.Entry<Account, long[]> sum : sums.entrySet()) {
      summed =
          new Ledger(
              summed,
              sum.getKey(),
              sum.getValue()[0],
              sum.getValue()[1],
              total,
              ROOM + sums.size());
    }
    return summed;
  }

  private Map<Account, long[]> sums() {
    Map<Account, long[]> sums = new HashMap<>();
    for (Ledger entry = this; entry != null; entry = entry.earlier) {
      long[] sum = sums.computeIfAbsent(entry.account, unused -> new long[2]);
      sum[0] += entry.cycles;
      sum[1] += entry.entries;
    }
    return sums;
  }
}
