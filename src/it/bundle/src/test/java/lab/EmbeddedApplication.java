package lab;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.springframework.context.annotation.Import;

/** The lab with exported web components, and plain HTML pages that embed them. */
@Import(LabApplication.class)
@EnableVaadin({"lab", "embedded"})
class EmbeddedApplication {}
