package dev.inlay.hosts.frameworks;

import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;

final class Databases {
  private Databases() {}

  /** An empty database in memory. A query on the table Vault counts as withheld code. */
  static SessionFactory create(String name, Class<?>... entities) {
    return new Configuration(
            new BootstrapServiceRegistryBuilder()
                .applyClassLoader(entities[0].getClassLoader())
                .build())
        .addAnnotatedClasses(entities)
        .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + name)
        .setProperty("hibernate.hbm2ddl.auto", "create-drop")
        .setStatementInspector(
            sql -> {
              if (sql.contains("Vault")) {
                Withheld.run(sql);
              }
              return sql;
            })
        .buildSessionFactory();
  }
}
