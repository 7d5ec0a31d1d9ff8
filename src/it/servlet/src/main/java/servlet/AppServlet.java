package servlet;

import com.vaadin.flow.server.VaadinServlet;
import jakarta.servlet.annotation.WebServlet;

@WebServlet(urlPatterns = "/*", name = "app", asyncSupported = true, loadOnStartup = 1)
public class AppServlet extends VaadinServlet {}
