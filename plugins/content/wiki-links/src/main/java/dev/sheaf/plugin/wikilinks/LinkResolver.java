package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.model.BundleType;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.markdown.api.WikiSyntax;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Address;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Finished;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Meaning;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the note or attachment that a link names, and says what the link becomes. */
final class LinkResolver implements WikiSyntax {
    private final NameLookup names;
    private final NoteParts parts;
    private final NoteEmbeds embeds;
    private final AttachmentLinks attachments;
    private final LinkWarnings warnings;
    private final Problems problems;
    private final Templates templates;

    @Inject
    LinkResolver(
            NameLookup names,
            NoteParts parts,
            NoteEmbeds embeds,
            AttachmentLinks attachments,
            LinkWarnings warnings,
            Problems problems,
            Templates templates) {
        this.names = names;
        this.parts = parts;
        this.embeds = embeds;
        this.attachments = attachments;
        this.warnings = warnings;
        this.problems = problems;
        this.templates = templates;
    }

    @Override
    public String label(String written, boolean isEmbed) {
        Target target = Target.ofWikiLink(written);
        String name = UrlPaths.name(target.name());
        String extension = UrlPaths.extension(name);
        if (isEmbed && AttachmentLinks.isPicture(name)) {
            return UrlPaths.withoutExtension(name);
        }
        // The fragment of a file, as in a.pdf#page=3, and a block's id say nothing to a reader.
        Stream<String> headings = target.steps().stream().filter(step -> !step.matches("\\^.*|(page|height|t)=.*"));
        String label = Stream.concat(
                        Stream.of(extension.equals("md") ? UrlPaths.withoutExtension(name) : name), headings)
                .filter(step -> !step.isEmpty())
                .collect(Collectors.joining(" > "));
        return label.isEmpty() ? target.fragment() : label;
    }

    @Override
    public Optional<Meaning> resolve(Reference link) {
        if (!link.page().site().isAssembled()) {
            return Optional.empty(); // A content adapter is rendering text, and there are no pages yet.
        }
        Target target = Target.of(link);
        Page from = writtenIn(link);
        if (target.name().isEmpty()) {
            return link.isWiki() || !target.steps().isEmpty() && !link.isEmbed()
                    ? Optional.of(toNote(from, target, link))
                    : Optional.empty();
        }
        List<Vault.Entry> found = find(target, link, from);
        if (found.isEmpty()) {
            return link.isWiki() ? Optional.of(missing(target, link)) : Optional.empty();
        }
        Vault.Entry entry = found.get(0);
        if (found.size() > 1) {
            problems.warn(
                    link.location().get(),
                    "\"" + target.name() + "\" fits both " + entry.path() + " and "
                            + found.get(1).path() + ", and leads to the first",
                    "name its folder too, as in [["
                            + (entry.isNote() ? UrlPaths.withoutExtension(entry.path()) : entry.path()) + "]]");
        }
        if (entry.isNote()) {
            return Optional.of(toNote(entry.page().orElseThrow(), target, link));
        }
        Page page = link.page();
        boolean isBeside =
                page.bundleType() == BundleType.LEAF && entry.page().equals(Optional.of(page)) && !embeds.isInEmbed();
        return Optional.of(attachments.resolve(names.file(entry), target, link, isBeside));
    }

    @Override
    public Optional<String> picture(Reference embed) {
        Target target = Target.of(embed);
        return AttachmentLinks.isPicture(target.name()) && embed.page().site().isAssembled()
                ? find(target, embed, embed.page()).stream()
                        .filter(entry -> !entry.isNote())
                        .findFirst()
                        .map(entry -> embed.page()
                                .site()
                                .urls()
                                .relative(names.file(entry).path()))
                : Optional.empty();
    }

    /** The page whose file holds a link, which is another than the one at work if that includes it. */
    private static Page writtenIn(Reference link) {
        return new Element.Link(new Element.Context(link.page(), link.location(), 0, Map.of()), "", "", Html.EMPTY, "")
                .innerPage();
    }

    /** An ordinary link is a path from its file first. It is taken as a name only if it can be no URL of a page. */
    private List<Vault.Entry> find(Target target, Reference link, Page from) {
        String name = target.name();
        if (link.isWiki()) {
            return names.named(name, from);
        }
        if (UrlPaths.isAbsoluteUrl(link.target()) || name.startsWith("/") || name.endsWith("/") || name.contains("|")) {
            return List.of();
        }
        String file = Vault.key(UrlPaths.name(name));
        return names.beside(name, from).map(List::of).orElseGet(() -> names.named(name, from).stream()
                .filter(entry -> entry.page().isPresent())
                .filter(entry -> List.of(file, file + ".md").contains(Vault.key(UrlPaths.name(entry.path()))))
                .toList());
    }

    private Meaning toNote(Page note, Target target, Reference link) {
        if (link.isEmbed()) {
            return parts.find(note, target, link)
                    .flatMap(
                            part -> embeds.render(note, part, link, link.text().isEmpty() ? note.title() : link.text()))
                    .<Meaning>map(html -> new Finished(html, true))
                    .orElseGet(() -> new Address(note.relPermalink(), false));
        }
        String anchor = parts.anchor(note, target, link);
        boolean staysHere = note == link.page() && !anchor.isEmpty() && !embeds.isInEmbed();
        return new Address((staysHere ? "" : note.relPermalink()) + target.query() + anchor, false);
    }

    private Meaning missing(Target target, Reference link) {
        warnings.broken(
                link,
                "names no published note or file",
                Objects.requireNonNullElse(
                        names.didYouMean(target.name(), link.page().site()),
                        "correct the name, or see whether the note is a draft or has publish: false"));
        return new Finished(templates.requirePartial("sheaf/wiki-missing").render(Map.of("text", link.text())), false);
    }
}
