package org.modstat.bridge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Progress;
import org.modstat.operations.Operations;
import org.modstat.operations.PredictOperation;
import org.modstat.resampling.Daemons;

/**
 * All that R and Python call. Jobs run on engine threads, so that a client can poll and stay
 * interruptible, and only numbers and strings cross. docs/architecture.md has the encoding.
 */
public final class Engine {
  private record Job(Future<Reply> reply, Progress progress) {}

  private static final Map<Integer, Job> JOBS = new ConcurrentHashMap<>();
  private static final AtomicInteger LAST_JOB = new AtomicInteger();
  private static final ExecutorService THREADS = Daemons.pool("modstat-job");

  private Engine() {}

  /** Starts a job and returns its number. End it with {@link #take} or {@link #cancel}. */
  public static int start(String operation, String request, double[] numbers) {
    Progress progress = new Progress();
    int job = LAST_JOB.incrementAndGet();
    JOBS.put(
        job, new Job(THREADS.submit(() -> run(operation, request, numbers, progress)), progress));
    return job;
  }

  private static Reply run(String operation, String request, double[] numbers, Progress progress) {
    return Reply.done(
        switch (operation) {
          case TextTimes.JOB -> TextTimes.read(request);
          case TextTimes.WRITING_JOB -> TextTimes.write(request, numbers);
          case NumberedTimes.JOB -> NumberedTimes.find(request, numbers);
          case PredictOperation.NAME ->
              new PredictOperation().run(RequestReader.read(request, numbers), progress);
          default ->
              Operations.named(operation).run(RequestReader.read(request, numbers), progress);
        });
  }

  /** Waits at most this long, and returns JSON with the status "running", "done" or "error". */
  public static String poll(int job, int milliseconds) {
    return reply(JOBS.get(job), milliseconds).json();
  }

  /** Forgets a job that has finished, and returns the numbers that its reply refers to. */
  public static double[] take(int job) {
    return reply(JOBS.remove(job), 0).numbers();
  }

  private static Reply reply(Job job, int milliseconds) {
    try {
      return job.reply.get(milliseconds, TimeUnit.MILLISECONDS);
    } catch (TimeoutException unfinished) {
      return Reply.running(job.progress.fraction());
    } catch (ExecutionException failed) {
      return Reply.failed(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      job.progress.cancel();
      return Reply.failed(interrupted);
    }
  }

  /** Stops and forgets a job, and says whether there was one. */
  public static boolean cancel(int job) {
    Job found = JOBS.remove(job);
    if (found != null) {
      found.progress.cancel();
    }
    return found != null;
  }

  /** Why a series of this length would be refused, or "": ask before copying a huge one. */
  public static String refusal(double length) {
    try {
      Limits.requireNotTooLong((long) length);
      return "";
    } catch (InputException tooLong) {
      return tooLong.getMessage();
    }
  }

  /** JSON with the version, the jar's checksum and the operations. */
  public static String info() {
    return Reply.of(Build.describe()).json();
  }
}
