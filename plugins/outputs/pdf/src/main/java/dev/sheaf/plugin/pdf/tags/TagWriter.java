package dev.sheaf.plugin.pdf.tags;

import dev.sheaf.plugin.pdf.layout.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureTreeRoot;
import org.w3c.dom.Element;

/** Writes tags as a PDF's structure tree, with the tables that lead back to it from pages, links and the ids of notes. */
final class TagWriter {
    private static final Map<String, String> NUMBERINGS =
            Map.of("a", "LowerAlpha", "A", "UpperAlpha", "i", "LowerRoman", "I", "UpperRoman");
    private final List<PDPage> pages = new ArrayList<>();

    /** For each page the owners of its marks, and after those the owner of each link. */
    private final List<COSBase> owners = new ArrayList<>();

    private final Map<String, COSDictionary> notes = new TreeMap<>();
    private boolean lacksAlternative;

    /** Whether every picture has a text that stands for it. */
    boolean write(Tag document, PDDocument pdf) {
        for (PDPage page : pdf.getPages()) {
            page.setStructParents(pages.size());
            page.getCOSObject().setItem(COSName.getPDFName("Tabs"), COSName.S);
            pages.add(page);
            owners.add(new COSArray());
        }
        PDStructureTreeRoot root = new PDStructureTreeRoot();
        root.setK(write(document, root.getCOSObject()));
        COSArray numbers = new COSArray();
        for (int key = 0; key < owners.size(); key++) {
            numbers.add(COSInteger.get(key));
            numbers.add(owners.get(key));
        }
        root.getCOSObject().setItem(COSName.PARENT_TREE, dictionary(COSName.NUMS, numbers));
        root.setParentTreeNextKey(owners.size());
        if (!notes.isEmpty()) {
            COSArray names = new COSArray();
            notes.forEach((id, note) -> names.addAll(List.of(new COSString(id), note)));
            root.getCOSObject().setItem(COSName.ID_TREE, dictionary(COSName.NAMES, names));
        }
        pdf.getDocumentCatalog().setStructureTreeRoot(root);
        PDMarkInfo info = new PDMarkInfo();
        info.setMarked(true);
        pdf.getDocumentCatalog().setMarkInfo(info);
        return !lacksAlternative;
    }

    private COSDictionary write(Tag tag, COSDictionary parent) {
        COSDictionary element = dictionary(COSName.S, COSName.getPDFName(tag.role));
        element.setItem(COSName.P, parent);
        describe(tag, element);
        COSArray kids = new COSArray();
        int ownPage = -1;
        for (Kid kid : tag.kids) {
            if (kid instanceof Tag inner) {
                kids.add(write(inner, element));
            } else if (kid instanceof Kid.Content content) {
                if (ownPage < 0) {
                    ownPage = content.page;
                    element.setItem(COSName.PG, pages.get(ownPage));
                }
                COSArray ofPage = (COSArray) owners.get(content.page);
                ofPage.growToSize(content.mark + 1, COSNull.NULL);
                ofPage.set(content.mark, element);
                COSInteger mark = COSInteger.get(content.mark);
                kids.add(
                        content.page == ownPage ? mark : reference("MCR", pages.get(content.page), COSName.MCID, mark));
            } else if (kid instanceof Kid.Annotation area) {
                area.link().setInt(COSName.STRUCT_PARENT, owners.size());
                owners.add(element);
                kids.add(reference("OBJR", area.page(), COSName.OBJ, area.link()));
            }
        }
        element.setItem(COSName.K, kids);
        return element;
    }

    private void describe(Tag tag, COSDictionary element) {
        String language = tag.attribute("lang").replace('_', '-');
        if (language.matches("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")) {
            element.setString(COSName.LANG, language);
        }
        switch (tag.role) {
            case "Figure", "Formula" -> {
                Optional<String> text = Optional.ofNullable(tag.element).flatMap(TagWriter::alternative);
                text.ifPresent(found -> element.setString(COSName.ALT, found));
                lacksAlternative |= text.isEmpty();
            }
            case "Note" -> {
                String id = "note-" + (notes.size() + 1);
                element.setString(COSName.ID, id);
                notes.put(id, element);
            }
            case "Span" -> {
                if (tag.element != null
                        && tag.element.getTagName().equals("abbr")
                        && !tag.attribute("title").isEmpty()) {
                    element.setString(COSName.E, tag.attribute("title"));
                }
            }
            case "L" -> {
                COSDictionary attributes = dictionary(COSName.O, COSName.getPDFName("List"));
                boolean isOrdered =
                        tag.element != null && tag.element.getTagName().equals("ol");
                attributes.setName(
                        "ListNumbering",
                        isOrdered ? NUMBERINGS.getOrDefault(tag.attribute("type"), "Decimal") : "Disc");
                element.setItem(COSName.A, attributes);
            }
            case "TD", "TH" -> describeCell(tag, element);
            default -> {}
        }
    }

    private static void describeCell(Tag cell, COSDictionary element) {
        COSDictionary attributes = dictionary(COSName.O, COSName.getPDFName("Table"));
        attributes.setDirect(true);
        if (!cell.scope.isEmpty()) {
            attributes.setName("Scope", cell.scope);
        }
        if (cell.columns > 1) {
            attributes.setInt("ColSpan", cell.columns);
        }
        if (cell.rows > 1) {
            attributes.setInt("RowSpan", cell.rows);
        }
        if (attributes.size() > 1) {
            element.setItem(COSName.A, attributes);
        }
    }

    /** A picture's {@code alt}, or else its caption. */
    private static Optional<String> alternative(Element picture) {
        Stream<String> captions = Elements.closest(
                        picture, outer -> outer.getTagName().equals("figure"))
                .stream()
                .flatMap(figure -> Elements.below(figure).stream())
                .filter(inner -> inner.getTagName().equals("figcaption"))
                .map(Element::getTextContent);
        return Stream.concat(Stream.of("alt", "aria-label", "title").map(picture::getAttribute), captions)
                .map(Elements::plain)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static COSDictionary reference(String type, PDPage page, COSName key, COSBase target) {
        COSDictionary reference = dictionary(COSName.TYPE, COSName.getPDFName(type));
        reference.setItem(COSName.PG, page);
        reference.setItem(key, target);
        reference.setDirect(true);
        return reference;
    }

    private static COSDictionary dictionary(COSName key, COSBase value) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setItem(key, value);
        return dictionary;
    }
}
