package dev.sheaf.plugin.highlight.lexer;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.WorkspaceScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the lexer of a language when it is first needed. */
public final class Lexers {
    private static final String PRISM = "prism:";

    /** The tables that were read, for later builds. */
    @WorkspaceScoped
    static final class Tables {
        private final Map<String, Grammar> read = new ConcurrentHashMap<>();

        @Inject
        Tables() {}
    }

    private final Languages languages;
    private final Tables tables;
    private final Prism prism;
    private final DiskCache cache;
    private final Map<Language, Lexer> made = new ConcurrentHashMap<>();

    @Inject
    Lexers(Languages languages, Tables tables, Prism prism, Config config) {
        this(languages, tables, prism, config.caches().open(config.cacheFolder().resolve("highlight")));
    }

    Lexers(Languages languages, Tables tables, Prism prism, DiskCache cache) {
        this.languages = languages;
        this.tables = tables;
        this.prism = prism;
        this.cache = cache;
    }

    public boolean has(String language) {
        return languages.find(language).isPresent();
    }

    /** The lexer of a language; one that finds only plain text if the language is unknown. */
    public Lexer of(String language) {
        return languages
                .find(language)
                .map(found -> made.computeIfAbsent(found, key -> make(key.recipe())))
                .orElse(Lexer::plain);
    }

    private Lexer make(List<String> recipe) {
        String first = recipe.get(0);
        List<String> rest = recipe.subList(1, recipe.size());
        if (first.equals("plain")) {
            return Lexer::plain;
        }
        if (first.startsWith(PRISM)) {
            return new PrismLexer(first.substring(PRISM.length()), rest, prism, cache);
        }
        Lexer own = new TableLexer(tables.read.computeIfAbsent(first, Grammar::read), this::of);
        if (rest.isEmpty()) {
            return own;
        }
        Lexer host = make(rest);
        return code -> embed(code, own, host);
    }

    /** The host gets all that the first lexer calls other text, as one piece. */
    private static TokenType[] embed(String code, Lexer first, Lexer host) {
        TokenType[] tokens = first.classify(code);
        StringBuilder other = new StringBuilder();
        for (int i = 0; i < tokens.length; i++) {
            if (tokens[i] == TokenType.OTHER) {
                other.append(code.charAt(i));
            }
        }
        TokenType[] around = host.classify(other.toString());
        int next = 0;
        for (int i = 0; i < tokens.length; i++) {
            if (tokens[i] == TokenType.OTHER) {
                tokens[i] = around[next++];
            }
        }
        return tokens;
    }
}
