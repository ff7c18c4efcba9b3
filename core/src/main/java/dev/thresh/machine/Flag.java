package dev.thresh.machine;

/** Changes what a transition does with its token, its value or the stack. */
public enum Flag {
  /** Leaves the token unread, so that the next state sees it again. */
  CONTINUE,
  /** Keeps the value growing, token and all, where it would start afresh. */
  APPEND,
  /** Gives the callback and the actions the token too, at the end of the value. */
  INCLUDE,
  /** Stores the state being left on the stack, after any {@link #POP}. */
  PUSH,
  /** Takes the next state from the stack, or the declared one if the stack is empty. */
  POP
}
