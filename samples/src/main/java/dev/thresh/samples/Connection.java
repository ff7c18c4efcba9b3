package dev.thresh.samples;

import dev.thresh.record.Feed;
import dev.thresh.record.Reject;
import dev.thresh.record.RunLimits;
import dev.thresh.scripting.Script;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.timeout.IdleStateEvent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pushes one sender's bytes to its tenant's script, on the event loop. No frame decoder is needed.
 */
final class Connection extends SimpleChannelInboundHandler<ByteBuf> {
  /** A sender that speaks some other protocol is not listened to for long. */
  private static final RunLimits LIMITS = RunLimits.none().withMaxRejects(1_000);

  private final Tenant tenant;
  private @Nullable Script script;
  private @Nullable Feed feed;
  private boolean atLineStart = true;

  Connection(Tenant tenant) {
    this.tenant = tenant;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
    if (!context.channel().isActive()) {
      return;
    }
    Script latest = tenant.script();
    if (latest == null) {
      throw new IllegalStateException("no script has loaded");
    }
    // Senders stay connected for months, so a new script takes over at the next line's start.
    if (!latest.equals(script)) {
      if (!atLineStart) {
        int lineEnd = bytes.bytesBefore((byte) '\n');
        write(bytes.readSlice(lineEnd < 0 ? bytes.readableBytes() : lineEnd + 1));
      }
      if (atLineStart) {
        finish();
        script = latest;
        feed = latest.feed(LIMITS, record -> tenant.report("record", record), this::report);
      }
    }
    write(bytes);
  }

  private void write(ByteBuf bytes) {
    if (bytes.isReadable()) {
      atLineStart = bytes.getByte(bytes.writerIndex() - 1) == '\n';
      Objects.requireNonNull(feed).write(bytes.nioBuffer());
    }
  }

  private void report(Reject reject) {
    tenant.report("reject", reject.kind() + " " + reject.message() + ": " + reject.text());
  }

  /** A message may go on over several lines, so the last one waits until the sender is quiet. */
  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof IdleStateEvent && feed != null) {
      feed.flush();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    finish();
  }

  private void finish() {
    Feed last = feed;
    feed = null;
    if (last != null) {
      last.finish();
    }
  }

  /**
   * The connection broke, or the feed failed. Closing the feed rejects a message that was cut off.
   */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    tenant.report("error", String.valueOf(cause.getMessage()));
    context.close();
    Feed broken = feed;
    feed = null;
    if (broken != null) {
      broken.close();
    }
  }
}
