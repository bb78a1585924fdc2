package org.outtree.plugin.filters;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.outtree.plugin.workspace.Snapshot;

/**
 * The last few answers of a search filter. Gephi hands a filter a new view each time, so inputs are
 * compared by content. Entries give way when memory is short.
 *
 * @param <T> the type of an answer
 */
final class SearchCache<T> {
  private static final int CAPACITY = 4;

  private final Deque<SoftReference<Entry<T>>> entries = new ArrayDeque<>();

  /** Returns the answer to an equal question on the same input, or else searches. */
  synchronized T get(Snapshot input, Object question, Supplier<T> search) {
    for (SoftReference<Entry<T>> reference : entries) {
      Entry<T> entry = reference.get();
      if (entry != null && entry.question.equals(question) && entry.input.isSame(input)) {
        return entry.answer;
      }
    }
    if (entries.size() == CAPACITY) {
      entries.removeLast();
    }
    T answer = search.get();
    entries.addFirst(new SoftReference<>(new Entry<>(input, question, answer)));
    return answer;
  }

  private static final class Entry<T> {
    private final Snapshot input;
    private final Object question;
    private final T answer;

    Entry(Snapshot input, Object question, T answer) {
      this.input = input;
      this.question = question;
      this.answer = answer;
    }
  }
}
