package dev.thresh.machine;

/**
 * One transition as it was taken. Offsets count bytes of the decoded input from 0.
 *
 * @param state the state that was left
 * @param token what was found
 * @param transition what was declared for it
 * @param nextState the state that was entered, which differs from the declared one after a pop
 * @param value the text that a callback or an action gets
 * @param tokenStart the token's first byte
 * @param tokenEnd the byte after the token
 * @param line the line on which the token starts, counted from 1
 * @param stackDepth the number of states on the stack afterwards
 */
public record Step(
    String state,
    Token token,
    Transition transition,
    String nextState,
    Fragment value,
    long tokenStart,
    long tokenEnd,
    long line,
    int stackDepth) {}
