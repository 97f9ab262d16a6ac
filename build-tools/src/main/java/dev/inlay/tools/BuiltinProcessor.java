package dev.inlay.tools;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Turns the engine's annotated static methods into a look-up and calls that need no reflection.
 *
 * <p>Each class {@code Foo} with declarations gets a {@code FooCalls} beside it, in which every
 * declaration has a number. One {@code BuiltinIndex} maps an owner and a name to such a number. The
 * index needs every declaration at once, so it is written only by the compilation that holds the
 * runtime's own sources, and in its first round.
 */
public final class BuiltinProcessor extends AbstractProcessor {
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
    // The order of source files differs between machines, and the output must not.
    types.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
    Catalog catalog = new Catalog();
    for (TypeElement type : types) {
      CallsWriter calls = new CallsWriter(type);
      read(type, calls, catalog);
      if (!calls.isEmpty()) {
        write(calls.className(), calls.source(), type);
      }
    }
    for (TypeElement type : types) {
      if (type.getQualifiedName().contentEquals(EngineNames.CORE_CLASS)) {
        write(EngineNames.INDEX, new IndexWriter(type, catalog).source(), type);
      }
    }
    return false;
  }

  private void read(TypeElement type, CallsWriter calls, Catalog catalog) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      try {
        new DeclarationReader(processingEnv.getElementUtils(), method).readInto(calls, catalog);
      } catch (InvalidDeclarationException invalid) {
        report(invalid.getMessage(), method);
      }
    }
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      read(nested, calls, catalog);
    }
  }

  private void write(String className, String source, TypeElement origin) {
    try (Writer out = processingEnv.getFiler().createSourceFile(className, origin).openWriter()) {
      out.write(source);
    } catch (IOException failure) {
      report("cannot write " + className + ": " + failure.getMessage(), origin);
    }
  }

  private void report(@Nullable String message, Element place) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, place);
  }
}
