package org.dpqs.internal.object.order;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a serializable object holds. It starts to write the object, notes the first thing that
 * the stream then offers for replacement, and writes null in its place. So it goes no deeper, and
 * none of the user's objects is written. The stream does call the {@code writeReplace} of the one
 * that it offers, which is the user's only directly inside {@code nullsFirst} or {@code nullsLast}.
 */
final class Peephole extends ObjectOutputStream {
  private @Nullable Object holder;
  private @Nullable Object seen;

  Peephole() throws IOException {
    super(OutputStream.nullOutputStream());
    enableReplaceObject(true);
  }

  /** The values that a lambda has captured. */
  List<Object> captured(Object lambda) throws IOException {
    SerializedLambda form = (SerializedLambda) look(lambda, null);
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < form.getCapturedArgCount(); i++) {
      arguments.add(form.getCapturedArg(i));
    }
    return arguments;
  }

  /** The one object in the fields of another. A lambda shows as its {@link SerializedLambda}. */
  @Nullable Object inside(Object outer) throws IOException {
    return look(outer, outer);
  }

  /**
   * Whether what was just seen is the object itself, and not what its {@code writeReplace} gave.
   * The stream remembers the objects that it has replaced, and does not offer those again.
   */
  boolean showedItself(Object found) throws IOException {
    seen = null;
    writeObject(found);
    return seen == null;
  }

  /** Whether an object is a lambda with a given serial form. */
  boolean hasForm(Object lambda, SerializedLambda wanted) throws IOException {
    if (!(look(lambda, null) instanceof SerializedLambda form)) {
      return false;
    }
    boolean same = form.getImplMethodName().equals(wanted.getImplMethodName());
    for (int i = 0; same && i < form.getCapturedArgCount(); i++) {
      same = form.getCapturedArg(i) == wanted.getCapturedArg(i);
    }
    return same;
  }

  private @Nullable Object look(Object object, @Nullable Object holder) throws IOException {
    this.holder = holder;
    seen = null;
    reset(); // Or the stream would not offer an object that it has met.
    writeObject(object);
    return seen;
  }

  @Override
  protected @Nullable Object replaceObject(Object offered) {
    if (offered == holder) {
      return offered;
    }
    seen = offered;
    return null;
  }
}
