type: specs.openrewrite.org/v1beta/recipe
name: org.dpqs.UseDualPivot
displayName: Sort with dpqs
description: >-
  Replaces `Arrays.sort`, `Arrays.parallelSort` and `Collections.sort` with the methods of
  `org.dpqs.DualPivot`, and adds dpqs-core to the Maven modules that use those two classes.
  Sources for Java before 17 are left alone.
recipeList:
  - org.dpqs.ChangeSortCalls
  # These see the sources as they were before the changes above, and can ask only for a type.
  - org.openrewrite.maven.AddDependency:
      groupId: org.dpqs
      artifactId: dpqs-core
      version: 0.7.0
      onlyIfUsing: java.util.Arrays
  - org.openrewrite.maven.AddDependency:
      groupId: org.dpqs
      artifactId: dpqs-core
      version: 0.7.0
      onlyIfUsing: java.util.Collections
---
type: specs.openrewrite.org/v1beta/recipe
name: org.dpqs.ChangeSortCalls
displayName: Call dpqs in place of the JDK's sorts
description: Changes the calls in sources for Java 17 or later, which dpqs needs.
preconditions:
  - org.openrewrite.java.search.HasJavaVersion:
      version: "[17,)"
      checkTargetCompatibility: true
recipeList:
  - org.openrewrite.java.ChangeMethodTargetToStatic:
      methodPattern: java.util.Arrays sort(..)
      fullyQualifiedTargetTypeName: org.dpqs.DualPivot
  - org.openrewrite.java.ChangeMethodTargetToStatic:
      methodPattern: java.util.Arrays parallelSort(..)
      fullyQualifiedTargetTypeName: org.dpqs.DualPivot
  - org.openrewrite.java.ChangeMethodTargetToStatic:
      methodPattern: java.util.Collections sort(..)
      fullyQualifiedTargetTypeName: org.dpqs.DualPivot
