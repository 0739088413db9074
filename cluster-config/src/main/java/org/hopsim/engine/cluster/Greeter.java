package org.hopsim.engine.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.AskPattern;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.wire.Build;
import org.hopsim.engine.wire.Hello;
import org.hopsim.engine.wire.Welcome;

/** Asks members about themselves until they answer. */
record Greeter(ActorSystem<?> system, Security security) {
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** How long a member that answers may take to get ready. */
  private static final Duration READY_WITHIN = Duration.ofSeconds(90);

  /**
   * Waits until the member is ready.
   *
   * @throws MemberLostException if it is silent for as long as the patience lasts
   * @throws RunFailedException if it is of another build
   */
  Welcome greet(String member, Duration patience) {
    ActorRef<Hello> guardian = Remoting.resolve(system, Remoting.memberPath(member));
    CompletableFuture<Welcome> ready = new CompletableFuture<>();
    AtomicBoolean answers = new AtomicBoolean();
    long began = System.nanoTime();
    while (System.nanoTime() - began < (answers.get() ? READY_WITHIN : patience).toNanos()) {
      AskPattern.<Hello, Welcome>ask(
              guardian,
              replyTo -> new Hello(Remoting.pathOf(system, replyTo)),
              patience,
              system.scheduler())
          .thenAccept(
              welcome -> {
                answers.set(true);
                if (welcome.ready() || !welcome.build().equals(Build.id())) {
                  ready.complete(welcome);
                }
              });
      Optional<Welcome> welcome =
          ready
              .thenApply(Optional::of)
              .completeOnTimeout(Optional.empty(), PAUSE.toMillis(), TimeUnit.MILLISECONDS)
              .join();
      if (welcome.isPresent()) {
        return ofThisBuild(member, welcome.get());
      }
    }
    throw new MemberLostException(
        member,
        answers.get()
            ? "the member at "
                + member
                + " answers but has not joined a cluster; see what it prints"
            : "no member answers at "
                + member
                + "; check that `hopsim member --bind "
                + member
                + "` is running, and "
                + security.hint());
  }

  private static Welcome ofThisBuild(String member, Welcome welcome) {
    if (!welcome.build().equals(Build.id())) {
      throw new RunFailedException(
          "refused: the member at "
              + member
              + " runs a different build of hopsim ("
              + welcome.build()
              + "; this is "
              + Build.id()
              + "), which could give other results; use the same build everywhere");
    }
    return welcome;
  }
}
