package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.policy.HostAccess;
import java.io.IOException;
import java.io.InputStream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.hibernate.engine.spi.ManagedEntity;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Enhancement puts Hibernate's public methods into the host's own classes. */
class HibernateEnhancementTest extends ScriptChecks {
  private static final String MODEL = "dev.inlay.hosts.frameworks.enhanced";
  private static final ClassLoader LOADER = new EnhancingLoader();
  private static SessionFactory database;

  private Session session;
  private Object article;

  private static final class EnhancingLoader extends ClassLoader {
    private final Enhancer enhancer =
        new BytecodeProviderImpl().getEnhancer(new DefaultEnhancementContext());

    EnhancingLoader() {
      super(HibernateEnhancementTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null || !name.startsWith(MODEL + ".")) {
        return loaded != null ? loaded : super.loadClass(name, resolve);
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] enhanced = enhancer.enhance(name, file.readAllBytes());
        return defineClass(name, enhanced, 0, enhanced.length);
      } catch (IOException unreadable) {
        throw new ClassNotFoundException(name, unreadable);
      }
    }
  }

  @BeforeAll
  static void fillDatabase() throws ClassNotFoundException {
    database =
        Databases.create(
            "press", LOADER.loadClass(MODEL + ".Article"), LOADER.loadClass(MODEL + ".Author"));
    database.inTransaction(
        setup -> {
          setup
              .createNativeMutationQuery(
                  "insert into Author (id, name, country) values (1, 'Acme', 'NO')")
              .executeUpdate();
          setup
              .createNativeMutationQuery(
                  "insert into Article (id, title, body, draft, author_id) values (1, 'News', 'Rain', ?1, 1)")
              .setParameter(1, Withheld.SECRET)
              .executeUpdate();
        });
  }

  @AfterAll
  static void closeDatabase() {
    database.close();
  }

  @BeforeEach
  void begin() {
    session = database.openSession();
    session.beginTransaction();
    article = session.createSelectionQuery("from Article", Object.class).getSingleResult();
    assertThat(article).isInstanceOf(ManagedEntity.class);
    bind("article", article);
  }

  @AfterEach
  void rollBack() {
    session.getTransaction().rollback();
    session.close();
  }

  @Test
  void lazyAttributesLoadAndChangesAreTracked() {
    assertThat(Hibernate.isPropertyInitialized(article, "body")).isFalse();
    gives("[article.body, article.author.name]", "[\"Rain\", \"Acme\"]");
    eval("article.title = 'Weather'");
    assertThat(
            session
                .createSelectionQuery("select title from Article", String.class)
                .getSingleResult())
        .isEqualTo("Weather");
  }

  @Test
  void aPrivateMethodLoadsWhatItReads() {
    bindSelf(article);
    gives("body_length", "4");
    refuses("send('$$_hibernate_read_draft')", "send('$$_hibernate_getInterceptor')");
  }

  @Test
  void aPublicFieldIsNeverReadBeforeItIsLoaded() {
    givesOrIsRefused("article.author.country", "\"NO\"");
  }

  @Test
  void theAddedMembersAreWithheld() {
    checkAddedMembersAreWithheld();
  }

  @Test
  void aMarkOnTheClassDoesNotExportThem() {
    offerExportedOnly();
    checkAddedMembersAreWithheld();
    refuses("article.author.name");
  }

  @Test
  void aPatternOnTheModelDoesNotAllowThem() {
    configure(
        builder ->
            builder.classLoader(LOADER).hostAccess(HostAccess.EXPORTED).allowMembers(MODEL + ".*"));
    checkAddedMembersAreWithheld();
    gives("article.author.name", "\"Acme\"");
    refuses("article.author.send('$$_hibernate_getInterceptor')");
  }

  private void checkAddedMembersAreWithheld() {
    gives("article.title", "\"News\"");
    refuses(
        "article.draft",
        "article.send('$$_hibernate_read_draft')",
        "article.send('$$_hibernate_write_title', 'Forged')",
        "article.send('$$_hibernate_getInterceptor')",
        "article.send('$$_hibernate_getEntityEntry')",
        "article.send('$$_hibernate_trackChange', 'title')",
        "article.as_managed_entity",
        "article.asPersistentAttributeInterceptable");
    gives("article.methods.grep(/hibernate|managed|intercept|tracker/i).first(3)", "[]");
    gives("article.title", "\"News\"");
    assertThat(session.isDirty()).isFalse();
  }
}
