package dev.sheaf.plugin.citations.bibtex;

import dev.sheaf.plugin.citations.csl.RichText;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbibtex.LaTeXPrinter;

/** Turns a field's LaTeX into text. A command that it does not know leaves its argument, or its name if it has none. */
final class Latex {
    private static final String ACCENTS = "`'^\"~=.uvHckrdbt";
    private static final String COMBINING =
            "\u0300\u0301\u0302\u0308\u0303\u0304\u0307\u0306\u030c\u030b\u0327\u0328\u030a\u0323\u0331\u0361";

    /** Those that JBibTeX's table lacks. */
    private static final Map<String, String> SYMBOLS = pairs("""
            i ı j ȷ l ł L Ł oe œ OE Œ dh ð DH Ð dj đ DJ Đ th þ TH Þ ng ŋ S § P ¶ dots … textdegree ° circ ° times × pm ± \
            leq ≤ le ≤ geq ≥ ge ≥ neq ≠ approx ≈ sim ∼ infty ∞ to → rightarrow → cdot · ell ℓ sqrt √ varepsilon ε varphi φ \
            Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω textmu µ copyright © textcopyright © \
            pounds £ euro € texteuro € textquotesingle ' textquotedbl " guillemotleft « guillemotright » glqq „ grqq “ \
            hyphen - textslash / textsection § textbullet • textperiodcentered ·""");

    private static final Map<String, String> FONTS = pairs("""
            emph i textit i textsl i mkbibemph i mkbibitalic i mathit i textbf b mkbibbold b mathbf b texttt code \
            textsuperscript sup textsubscript sub""");
    private static final Map<String, String> SWITCHES = pairs("em i it i sl i itshape i bf b bfseries b tt code");
    private static final Pattern SILENT =
            Pattern.compile("[-/@!]|relax|protect|sc|rm|sf|scshape|upshape|small|unskip|nopunct|left|right|today");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:([a-zA-Z]++) ?|(.))");
    private static final Pattern ACCENTED = Pattern.compile(" ?\\{*+(?:\\\\([ij])\\b ?|(\\p{L}))");

    private final String text;
    private final StringBuilder out = new StringBuilder();

    /** What each open group ends with. */
    private final Deque<String> closers = new ArrayDeque<>(List.of(""));

    private boolean isMath;

    private Latex(String text) {
        this.text = text;
    }

    static String toText(String latex) {
        Latex reader = new Latex(latex.replaceAll("\\s+", " "));
        int at = 0;
        while (at < reader.text.length()) {
            at = reader.step(at);
        }
        reader.closers.forEach(reader.out::append);
        return Normalizer.normalize(
                reader.out
                        .toString()
                        .replace("---", "—")
                        .replace("--", "–")
                        .replace("``", "“")
                        .replace("''", "”")
                        .replace('`', '‘')
                        .replaceAll(" +", " ")
                        .strip(),
                Normalizer.Form.NFC);
    }

    /** An address or the like, in which only escaped signs are LaTeX. */
    static String toAddress(String latex) {
        return latex.replaceAll("\\\\(textasciitilde|~)", "~")
                .replaceAll("\\\\url\\b|\\\\(?=\\p{Punct})|[{}\\n]", "")
                .strip();
    }

    private static Map<String, String> pairs(String words) {
        String[] all = words.split(" ", -1);
        return IntStream.range(0, all.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> all[2 * i], i -> all[2 * i + 1]));
    }

    private int step(int at) {
        char c = text.charAt(at);
        if (c == '\\') {
            return command(at);
        } else if (isMath && (c == '^' || c == '_') && at + 1 < text.length()) {
            return script(at + 1, c == '^' ? "sup" : "sub");
        } else if (c == '{') {
            closers.push("");
        } else if (c == '}') {
            out.append(closers.size() > 1 ? closers.pop() : "");
        } else if (c == '$' && (isMath || text.indexOf('$', at + 1) > 0)) {
            isMath = !isMath;
        } else {
            out.append(c == '~' ? '\u00a0' : c);
        }
        return at + 1;
    }

    private int script(int at, String tag) {
        char c = text.charAt(at);
        if (c == '{') {
            return group(at, RichText.open(tag), RichText.close(tag));
        } else if (c == '\\') {
            return at;
        }
        out.append(RichText.open(tag)).append(c).append(RichText.close(tag));
        return at + 1;
    }

    private int group(int brace, String opener, String closer) {
        out.append(opener);
        closers.push(closer);
        return brace + 1;
    }

    private int command(int at) {
        Matcher command = COMMAND.matcher(text).region(at, text.length());
        if (!command.lookingAt()) {
            return at + 1;
        }
        String name = command.group(1) == null ? command.group(2) : command.group(1);
        int end = command.end();
        boolean hasArgument = text.startsWith("{", end) && !text.startsWith("{}", end);
        Matcher letter = ACCENTED.matcher(text).region(end, text.length());
        String symbol = SYMBOLS.getOrDefault(name, LaTeXPrinter.getSymbol(name));
        if (name.length() == 1 && ACCENTS.contains(name) && letter.lookingAt()) {
            letter.group().chars().filter(c -> c == '{').forEach(c -> closers.push(""));
            out.append(letter.group(letter.group(1) == null ? 2 : 1)).append(COMBINING.charAt(ACCENTS.indexOf(name)));
            return letter.end();
        } else if (hasArgument && FONTS.containsKey(name)) {
            return group(end, RichText.open(FONTS.get(name)), RichText.close(FONTS.get(name)));
        } else if (hasArgument && name.matches("enquote|mkbibquote")) {
            return group(end, "\"", "\"");
        } else if (hasArgument && name.matches("url|href|noopsort|noop|vphantom|hspace|foreignlanguage")) {
            int close = text.indexOf('}', end) < 0 ? text.length() : text.indexOf('}', end) + 1;
            out.append(name.equals("url") ? toAddress(text.substring(end, close)) : "");
            return close;
        } else if (SWITCHES.containsKey(name)) {
            out.append(RichText.open(SWITCHES.get(name)));
            closers.push(RichText.close(SWITCHES.get(name)) + closers.pop());
        } else if (name.matches("[\\\\ ,;:]|par|space|addspace")) {
            out.append(' ');
        } else if (name.matches("[()]")) {
            isMath = name.equals("(");
        } else if (!SILENT.matcher(name).matches()) {
            out.append(
                    symbol != null ? symbol : hasArgument ? "" : command.group().substring(1));
        }
        return end;
    }
}
