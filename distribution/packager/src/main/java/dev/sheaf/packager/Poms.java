package dev.sheaf.packager;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads what the poms in a local Maven repository say of licences. */
record Poms(Path repository) {
    /** Each licence's name and address, from the pom beside a jar or else its nearest parent that has any. */
    List<String> licences(Path jar) throws IOException {
        Path folder = Objects.requireNonNull(jar.getParent());
        String artifact =
                String.valueOf(Objects.requireNonNull(folder.getParent()).getFileName());
        return declared(folder.resolve(artifact + "-" + folder.getFileName() + ".pom"));
    }

    /** Such as {@code org.jsoup:jsoup:1.24.1}, from the jar's place in the repository. */
    String coordinates(Path jar) {
        List<String> names = new ArrayList<>();
        repository.toAbsolutePath().relativize(jar.toAbsolutePath()).forEach(name -> names.add(name.toString()));
        int artifact = names.size() - 3;
        return String.join(".", names.subList(0, artifact)) + ":" + names.get(artifact) + ":" + names.get(artifact + 1);
    }

    private List<String> declared(Path pom) throws IOException {
        Element project = parse(pom);
        List<String> own = children(project, "licenses").stream()
                .flatMap(list -> children(list, "license").stream())
                .map(licence -> (text(licence, "name") + " " + text(licence, "url")).strip())
                .toList();
        List<Element> parents = children(project, "parent");
        if (!own.isEmpty() || parents.isEmpty()) {
            return own;
        }
        String artifact = text(parents.get(0), "artifactId");
        String version = text(parents.get(0), "version");
        String group = text(parents.get(0), "groupId").replace('.', '/');
        return declared(
                repository.resolve(String.join("/", group, artifact, version, artifact + "-" + version + ".pom")));
    }

    private static Element parse(Path pom) throws IOException {
        try (InputStream in = Files.newInputStream(pom)) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return factory.newDocumentBuilder().parse(in).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read " + pom, e);
        }
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(name)) {
                found.add(element);
            }
        }
        return found;
    }

    private static String text(Element parent, String name) {
        return children(parent, name).stream()
                .map(element -> element.getTextContent().strip().replaceAll("\\s+", " "))
                .findFirst()
                .orElse("");
    }
}
