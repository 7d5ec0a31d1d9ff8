package org.vaadin.addons.typedrouter.demo.catalog;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.spring.UrlSearch;

/** Exports what the catalog shows. It reads the same record as the view does, so the link to it is the view's own query. */
@RestController
class ProductExport {

    static final String PATH = "export/products.csv";

    /** Spreadsheets take a cell for a formula if it starts so, and some skip white space or read the full-width forms too. */
    private static final Pattern FORMULA =
            Pattern.compile("(?U)^[\\t\\r\\n]|^\\s*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]");

    /** Where the list separator is a semicolon or a tab, a spreadsheet starts a cell after those, whatever the quotes say. */
    private static final Pattern LATER_CELL = Pattern.compile("(?U)(?<=[;\\t])(?=[\\s\"]*[=+\\-@])");

    private final Catalog catalog;

    ProductExport(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/" + PATH)
    void export(@UrlSearch Filter filter, HttpServletResponse response) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=products.csv");
        PrintWriter out = response.getWriter();
        out.print("id,name,category,material,price,stock\r\n");
        catalog.findAll(filter.criteria(), filter.toSort()).forEach(item -> out.print(line(item)));
    }

    private static String line(Item item) {
        return String.join(
                        ",",
                        Long.toString(item.id()),
                        cell(item.name()),
                        cell(item.category().label()),
                        cell(item.material()),
                        item.price().toPlainString(),
                        Integer.toString(item.stock()))
                + "\r\n";
    }

    private static String cell(String text) {
        String oneLine = LATER_CELL.matcher(text.replaceAll("\\R", " ")).replaceAll("'");
        String inert = FORMULA.matcher(oneLine).find() ? "'" + oneLine : oneLine;
        return inert.contains(",") || inert.contains("\"") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
