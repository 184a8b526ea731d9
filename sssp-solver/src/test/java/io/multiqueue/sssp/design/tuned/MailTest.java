package io.multiqueue.sssp.design.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneLookFindsAllThatWasPostedAndTheRestWaits(int words) {
    Mailboxes mail = new Mailboxes(3);
    List<Outbox> senders = List.of(new Outbox(mail, 1), new Outbox(mail, 2));
    for (long offer = 0; offer < 100; offer++) {
      senders.get((int) offer % 2).send(0, offer, offer);
    }
    assertThat(senders.get(0).flush()).as("before the inbox is open").isFalse();
    Inbox inbox = new Inbox(3, words, 16 * words);
    mail.open(0, inbox);
    List<Long> read = new ArrayList<>();
    long[] offers = new long[6];
    for (int round = 1; round <= 4; round++) {
      for (Outbox sender : senders) {
        assertThat(sender.flush()).isEqualTo(round == 4);
        assertThat(sender.isUnreadBy(0)).isTrue();
      }
      assertThat(inbox.hasMail()).isTrue();
      for (int count = inbox.receive(offers); count > 0; count = inbox.receive(offers)) {
        LongStream.range(0, count).forEach(i -> read.add(offers[words * (int) i]));
      }
      assertThat(read).hasSize(Math.min(100, 32 * round));
    }
    assertThat(inbox.hasMail()).isFalse();
    assertThat(read).containsExactlyInAnyOrderElementsOf(LongStream.range(0, 100).boxed().toList());
  }
}
