package dev.inlay.jsr223;

import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs a job on several threads that start together, and fails if it does on any. */
final class Workers {
  static final int COUNT = 6;

  interface Job {
    void run(int worker) throws Exception;
  }

  private Workers() {}

  static void run(Job job) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(COUNT);
    CyclicBarrier start = new CyclicBarrier(COUNT);
    try {
      List<Future<Integer>> results =
          IntStream.range(0, COUNT)
              .mapToObj(
                  worker ->
                      threads.submit(
                          () -> {
                            start.await();
                            job.run(worker);
                            return worker;
                          }))
              .toList();
      for (Future<Integer> result : results) {
        result.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
