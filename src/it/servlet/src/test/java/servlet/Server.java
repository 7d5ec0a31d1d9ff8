package servlet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.DirResourceSet;
import org.apache.catalina.webresources.StandardRoot;

/** Deploys the app as a container would, finding the servlet and Vaadin's initializers by scanning. */
final class Server implements AutoCloseable {

    private final Tomcat tomcat = new Tomcat();

    Server(boolean eagerServerLoad) throws IOException, LifecycleException {
        Path base = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "tomcat");
        tomcat.setBaseDir(base.toString());
        tomcat.setSilent(true);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.setAddDefaultWebXmlToWebapp(false);

        Context context =
                tomcat.addWebapp("", Files.createDirectory(base.resolve("root")).toString());
        Tomcat.addDefaultMimeTypeMappings(context);
        // Tomcat reads servlet annotations only inside the web application.
        StandardRoot resources = new StandardRoot(context);
        String classes = Path.of("target", "classes").toAbsolutePath().toString();
        resources.addPreResources(new DirResourceSet(resources, "/WEB-INF/classes", classes, "/"));
        context.setResources(resources);
        tomcat.start();
        // Only now, because Vaadin starts by setting this property to what its Maven plugin was told.
        System.setProperty("vaadin.eagerServerLoad", String.valueOf(eagerServerLoad));
    }

    String url() {
        return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }
}
