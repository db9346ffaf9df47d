package org.sightline.app.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;

/**
 * A page of Markdown as styled text for a narrow view, since a browser widget needs a library that many systems lack.
 */
final class PageText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private final List<String> columns = new ArrayList<>();

    PageText(String markdown) {
        add(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                new StyleRange());
    }

    /** A link's style has its destination as data. */
    void showIn(StyledText view, String anchor) {
        view.setText(text.toString());
        view.setStyleRanges(styles.toArray(StyleRange[]::new));
        view.setTopIndex(view.getLineAtOffset(anchors.getOrDefault(anchor, 0)));
    }

    private void add(Node node, StyleRange inherited) {
        StyleRange style = styleOf(node, inherited);
        int start = text.length();
        switch (node) {
            case Text plain -> write(plain.getLiteral(), style);
            case Code code -> write(code.getLiteral(), style);
            case FencedCodeBlock code -> write(code.getLiteral() + "\n", style);
            case org.commonmark.node.IndentedCodeBlock code -> write(code.getLiteral() + "\n", style);
            case SoftLineBreak _ -> write(" ", style);
            case Image _ -> {}
            case TableHead head -> {
                columns.clear();
                children(head.getFirstChild()).forEach(cell -> columns.add(words(cell)));
            }
            case TableRow row -> addRow(children(row), style);
            case ListItem item -> {
                write(
                        item.getParent() instanceof OrderedList list
                                ? children(list).indexOf(item) + 1 + ". "
                                : "• ",
                        style);
                children(item).forEach(child -> add(child, style));
            }
            default -> children(node).forEach(child -> add(child, style));
        }
        if (node instanceof Heading) {
            anchors.put(
                    words(node)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'),
                    start);
        }
        if (text.length() > start
                && (node instanceof Heading || node instanceof Paragraph || node instanceof TableRow)) {
            text.append("\n\n");
        }
    }

    /** A row is a paragraph under its first cell. Where there are several more, each is named. */
    private void addRow(List<Node> cells, StyleRange style) {
        for (int i = 0; i < cells.size(); i++) {
            StyleRange own = (StyleRange) style.clone();
            own.fontStyle = i == 0 ? SWT.BOLD : SWT.NORMAL;
            if (i > 0 && cells.get(i).getFirstChild() != null) {
                write("\n" + (cells.size() > 2 && !columns.get(i).isEmpty() ? columns.get(i) + ": " : ""), style);
            }
            add(cells.get(i), own);
        }
    }

    private static StyleRange styleOf(Node node, StyleRange inherited) {
        StyleRange style = (StyleRange) inherited.clone();
        switch (node) {
            case Heading heading ->
                style.font = heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont();
            case Code _, FencedCodeBlock _, org.commonmark.node.IndentedCodeBlock _ ->
                style.font = style.font == null ? JFaceResources.getTextFont() : style.font;
            case StrongEmphasis _ -> style.fontStyle = SWT.BOLD;
            case Link link -> {
                style.underline = true;
                style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
                style.data = link.getDestination();
            }
            default -> {}
        }
        return style;
    }

    private void write(String words, StyleRange style) {
        StyleRange range = (StyleRange) style.clone();
        range.start = text.length();
        range.length = words.length();
        styles.add(range);
        text.append(words);
    }

    private static String words(Node node) {
        return switch (node) {
            case Text plain -> plain.getLiteral();
            case Code code -> code.getLiteral();
            default -> children(node).stream().map(PageText::words).collect(Collectors.joining());
        };
    }

    private static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
