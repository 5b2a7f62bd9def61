package org.dpqs.internal.engine;

/** Chooses the engine of this type. A sort loads it only if there is a choice. */
public final class LongEngineSelector extends EngineSelector {
  public static final LongEngineSelector INSTANCE = new LongEngineSelector();

  private LongEngineSelector() {
    super(long.class);
  }

  @Override
  Trial.Contestants contestants() {
    return new LongContestants();
  }
}
