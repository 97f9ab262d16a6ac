<?xml version="1.0" encoding="UTF-8"?>
<project name="shop">
  <property name="release" value="2.4"/>
  <property name="build.kind" value="nightly"/>

  <target name="squares">
    <script language="inlay">
      (1..3).each do |n|
        echo = project.create_task("echo")
        echo.message = (n * n).to_s
        echo.perform
      end
      project.set_new_property("archive", "#{project.name}-#{release}.zip")
      $self.log("packed a #{project.get_property("build.kind")} build")
    </script>
  </target>

  <target name="print">
    <script language="inlay">puts "running #{squares.name}"</script>
  </target>

  <target name="refuse">
    <script language="inlay">
      failure = project.create_task("fail")
      failure.message = "no release on Fridays"
      failure.perform
    </script>
  </target>

  <target name="mistake">
    <script language="inlay">release.upcse</script>
  </target>

  <scriptdef name="shout" language="inlay">
    <attribute name="text"/>
    $self.fail("nothing to shout") if attributes[:text].empty?
    $self.log(attributes[:text].upcase)
  </scriptdef>

  <target name="shout">
    <shout text="ready"/>
    <shout text=""/>
  </target>
</project>
