package dev.sheaf.plugin.gallery;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.PhotoOriginals;
import dev.sheaf.plugin.book.api.PrintFilter;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Gives a book each gallery as a group of uncut photos, and the originals behind them. */
final class GalleryPrinter implements PrintFilter, PhotoOriginals {
    private final ShownPhotos shown;

    @Inject
    GalleryPrinter(ShownPhotos shown) {
        this.shown = shown;
    }

    @Override
    public Html filter(Html chapter, Page page) {
        if (!chapter.text().contains("data-pswp-srcset")) {
            return chapter;
        }
        Document document = Jsoup.parseBodyFragment(chapter.text());
        document.outputSettings().prettyPrint(false);
        for (Element link : document.select("a[data-pswp-srcset]:has(img)")) {
            // The last size is the large one.
            String large = link.attr("data-pswp-srcset").replaceAll("^.*, |\\s+\\d+w$", "");
            String alt = link.expectFirst("img").attr("alt");
            link.replaceWith(
                    new Element("img").attr("src", large).attr("alt", alt.isEmpty() ? link.attr("aria-label") : alt));
        }
        for (Element gallery : document.select(".sheaf-gallery:has(figure img)")) {
            List<Element> figures = gallery.select("figure");
            gallery.replaceWith(new Element("div")
                    .attr("class", gallery.className())
                    .addClass(GROUP)
                    .appendChildren(figures));
        }
        return new Html(document.body().html());
    }

    @Override
    public Optional<Original> behind(Resource large, Page page) {
        return shown.find(large.path()).map(copies -> new Original(copies.whole(), copies::finish));
    }
}
