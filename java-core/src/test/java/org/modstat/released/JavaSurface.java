package org.modstat.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.modstat.Product;
import org.modstat.core.Internal;

/** The Java API. A type lists what it inherits too, so a member may move to a superclass. */
final class JavaSurface {
  private JavaSurface() {}

  static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (JavaClass type : Product.CLASSES) {
      if (Product.isApi(type)) {
        facts(type).forEach(fact -> lines.add(type.getName() + ": " + fact));
      }
    }
    return lines.stream()
        .map(line -> line.replaceAll("org\\.modstat\\.|java\\.lang\\.", ""))
        .toList();
  }

  private static List<String> facts(JavaClass type) {
    List<String> facts = new ArrayList<>();
    for (JavaClass parent : type.getAllClassesSelfIsAssignableTo()) {
      if (parent == type) {
        facts.add(type.isInterface() ? "interface" : "class");
      } else if (Product.isApi(parent) && !parent.isEquivalentTo(Object.class)) {
        facts.add("is a " + parent.getName());
      }
    }
    var constructors = type.getConstructors().stream().filter(JavaSurface::isApi).toList();
    constructors.forEach(each -> facts.add("new" + parameters(each.reflect())));
    for (var field : type.getAllFields()) {
      if (isApi(field)) {
        facts.add(scope(field) + field.getType().getName() + " " + field.getName());
      }
    }
    type.getAllMethods().stream().filter(JavaSurface::isApi).forEach(m -> facts.add(signature(m)));
    if (type.isInterface()
        || !(constructors.isEmpty() || type.getModifiers().contains(JavaModifier.FINAL))) {
      // One more abstract method would break a user's subclass.
      facts.add(
          "is extended by writing "
              + type.getAllMethods().stream()
                  .filter(method -> method.getModifiers().contains(JavaModifier.ABSTRACT))
                  .map(JavaSurface::signature)
                  .sorted()
                  .toList());
    }
    return facts;
  }

  private static boolean isApi(JavaMember member) {
    return member.getOwner().getPackageName().startsWith("org.modstat")
        && (member.getModifiers().contains(JavaModifier.PUBLIC)
            || member.getModifiers().contains(JavaModifier.PROTECTED))
        && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
        && !member.isAnnotatedWith(Internal.class);
  }

  private static String signature(JavaMethod method) {
    String result = method.reflect().getGenericReturnType().getTypeName();
    return scope(method) + result + " " + method.getName() + parameters(method.reflect());
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
        + Arrays.stream(executable.getExceptionTypes())
            .map(thrown -> " throws " + thrown.getName())
            .collect(Collectors.joining());
  }

  private static String scope(JavaMember member) {
    return (member.getModifiers().contains(JavaModifier.PROTECTED) ? "protected " : "")
        + (member.getModifiers().contains(JavaModifier.STATIC) ? "static " : "");
  }
}
