package org.modstat.bridge;

/** Only lends {@link Input} to cli.FileInput. Delete it once that imports the class it extends. */
public abstract class Operation extends org.modstat.operations.Operation {
  private Operation() {
    super(null, null, null);
  }
}
