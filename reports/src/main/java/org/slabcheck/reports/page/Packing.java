package org.slabcheck.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.utility.DeepUnwrap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.slabcheck.reports.archive.Json;

/**
 * Packs Allure's styles, scripts and files into one compressed text, which {@code report.js} unpacks. Allure would embed
 * each in Base64, at six times the size. The template calls it with those three.
 */
final class Packing implements TemplateMethodModelEx {
    /** Allure's icons come in five formats, and every browser that can unpack the page reads WOFF2. */
    private static final String OTHER_FONTS =
            "url\\(data:(application/vnd.ms-fontobject|font/woff;|font/ttf)[^)]*+\\)|url\\(data:[^)#]*+#fontawesome\\w*\\)";

    @Override
    @SuppressWarnings("rawtypes") // FreeMarker's signature.
    public Object exec(List arguments) throws TemplateModelException {
        Map<String, String> files = new TreeMap<>();
        ((Map<?, ?>) unwrap(arguments.get(2))).forEach((name, content) -> files.put(name.toString(), decode(content)));
        Map<String, Object> all = Map.of(
                "styles",
                texts(arguments.get(0)).stream()
                        .map(css -> css.replaceAll(OTHER_FONTS, "url(data:,)"))
                        .toList(),
                "scripts",
                texts(arguments.get(1)),
                "files",
                files);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Json.compact(all).getBytes(UTF_8));
        } catch (IOException e) {
            throw new TemplateModelException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    private static List<String> texts(Object urls) throws TemplateModelException {
        return ((Collection<?>) unwrap(urls)).stream().map(Packing::decode).toList();
    }

    /** Base64, bare or in a data URL. */
    private static String decode(Object content) {
        String text = content.toString();
        return new String(Base64.getDecoder().decode(text.substring(text.indexOf(',') + 1)), UTF_8);
    }

    private static Object unwrap(Object argument) throws TemplateModelException {
        return DeepUnwrap.unwrap((TemplateModel) argument);
    }
}
