package org.modstat.operations;

import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;

/** Every operation. One that is listed here has a command, and must have a conformance case. */
public final class Operations {
  private static final List<Operation> ALL =
      List.of(
          new ChangeOperations.Analyze(),
          new ChangeOperations.Test(),
          new SearchOperations.Find(),
          new SearchOperations.Regression(),
          new MonitorOperation(),
          new EffectOperation(),
          new IntervalOperations.Mean(),
          new IntervalOperations.Contrast(),
          new RegressionOperations.Trend(),
          new RegressionOperations.General(),
          new RegressionOperations.Smooth(),
          new IntervalOperations.Variance(),
          new SimulationOperations.Select(),
          new SimulationOperations.Simulate(),
          new StudyOperations.Coverage(),
          new StudyOperations.Size(),
          new StudyOperations.Power());

  private Operations() {}

  /** The operations, in the order of the help. */
  public static List<Operation> all() {
    return ALL;
  }

  /** The operation with a name. */
  public static Operation named(String name) {
    for (Operation operation : ALL) {
      if (operation.name().equals(name)) {
        return operation;
      }
    }
    throw new InputException(
        "There is no function "
            + Text.quoted(name)
            + ". Choose "
            + Text.list(ALL.stream().map(Operation::name).toList(), "or")
            + ".");
  }
}
