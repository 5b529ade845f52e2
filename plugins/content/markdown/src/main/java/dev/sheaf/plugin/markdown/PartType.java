package dev.sheaf.plugin.markdown;

/** The kinds of block. */
enum PartType {
    ROOT,
    PARAGRAPH,
    HEADING,
    /** The line below a heading; it turns the paragraph above into one. */
    UNDERLINE,
    RULE,
    INDENTED_CODE,
    FENCED_CODE,
    HTML,
    /** Markup that a plugin has made. */
    FINISHED,
    QUOTE,
    LIST,
    ITEM,
    DEFINITION_LIST,
    TERM,
    DEFINITION,
    FOOTNOTE,
    /** A run of containers of one plugin, whose place among the block syntaxes is their number. */
    CONTAINERS,
    /** Its opening line is its literal, and its title is its text. */
    CONTAINER,
    TABLE,
    ROW,
    CELL,
    /** A line of attributes for the block above. */
    ATTRIBUTES
}
