package dev.thresh.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class Utf8ViewTest {
  @Test
  void view_showsChangesButMakesNone() {
    byte[] bytes = {'a', 'b', 'c'};
    Utf8View tail = Utf8View.of(bytes).slice(1, 3);

    bytes[1] = 'x';
    tail.toBytes()[1] = 'y';

    assertThat(tail).isEqualTo(Utf8View.of("xc")).hasSameHashCodeAs(Utf8View.of("xc"));
  }

  @Test
  void slice_hidesTheBytesAroundIt() {
    Utf8View middle = Utf8View.of("abc").slice(1, 2);

    assertThatThrownBy(() -> middle.byteAt(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> middle.slice(-1, 1)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
