package dev.sheaf.plugin.book;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class WebOnlyTest {
    @Test
    void aButtonIsKeptOnlyAsTheTitleOfWhatItUnfolds() {
        Element body = Jsoup.parseBodyFragment("""
                        <ul><li><button aria-expanded=false><img src=folder.svg>docs</button><ul><li>a.md</ul></ul>
                        <button>Copy</button><button aria-expanded=false aria-haspopup=menu>Share</button>""").body();

        WebOnly.remove(body);

        assertThat(body.text()).isEqualTo("docs a.md");
        assertThat(body.select("button, img")).isEmpty();
    }

    @Test
    void aVideoBecomesThePictureWithinItOrElseALink() {
        Element body = Jsoup.parseBodyFragment(
                        "<video src=a.mp4><a href=a.mp4><img src=a.jpg></a></video><video src=b.mp4>Sorry</video>")
                .body();

        WebOnly.remove(body);

        assertThat(body.children().stream().map(Element::outerHtml))
                .containsExactly("<a href=\"a.mp4\"><img src=\"a.jpg\"></a>", "<a href=\"b.mp4\">b.mp4</a>");
    }
}
