<configuration>
  <!-- Many tests provoke errors on purpose. Those that check the log attach their own appender. -->
  <root level="WARN"/>
</configuration>
