package org.outtree.cli.input;

import java.util.logging.LogManager;
import javax.xml.stream.XMLInputFactory;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** Starts the Gephi Toolkit without a display, without log output, and with safe XML parsing. */
public final class Toolkit {
  static {
    System.setProperty("java.awt.headless", "true");
    System.setProperty(XMLInputFactory.class.getName(), SafeXmlInputFactory.class.getName());
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    LogManager.getLogManager().reset();
  }

  private Toolkit() {}

  /** Returns the controller of Gephi's projects. */
  public static ProjectController projects() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }
}
