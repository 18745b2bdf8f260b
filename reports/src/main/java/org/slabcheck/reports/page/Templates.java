package org.slabcheck.reports.page;

import freemarker.ext.beans.ZeroArgumentNonVoidMethodPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** The templates beside this class. Those named .ftlh escape every value that they print. */
final class Templates {
    private static final Configuration FREEMARKER = new Configuration(Configuration.VERSION_2_3_34);

    static {
        DefaultObjectWrapperBuilder wrapper = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
        // Reads a record's components as properties. FreeMarker's own support for records needs a multi-release jar.
        wrapper.setDefaultZeroArgumentNonVoidMethodPolicy(
                ZeroArgumentNonVoidMethodPolicy.BOTH_METHOD_AND_PROPERTY_UNLESS_BEAN_PROPERTY_READ_METHOD);
        wrapper.setRecordZeroArgumentNonVoidMethodPolicy(wrapper.getDefaultZeroArgumentNonVoidMethodPolicy());
        FREEMARKER.setObjectWrapper(wrapper.build());
        FREEMARKER.setClassForTemplateLoading(Templates.class, "");
        FREEMARKER.setDefaultEncoding("UTF-8");
        FREEMARKER.setLocale(Locale.ROOT);
        FREEMARKER.setLocalizedLookup(false);
        FREEMARKER.setNumberFormat("computer");
        FREEMARKER.setLogTemplateExceptions(false);
        FREEMARKER.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    }

    private Templates() {}

    static String render(String name, Map<String, ?> values) {
        StringWriter text = new StringWriter();
        try {
            FREEMARKER.getTemplate(name).process(values, text);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("The template " + name + " failed: " + e.getMessage(), e);
        }
        return text.toString();
    }
}
