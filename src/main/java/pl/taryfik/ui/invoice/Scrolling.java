package pl.taryfik.ui.invoice;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/** Keeps a node of a scrolling page in sight. */
final class Scrolling {
    private Scrolling() {}

    /** Scrolls just far enough down to show the whole of it. */
    static void reveal(Node node) {
        paneOf(node).ifPresent(pane -> {
            double bottom = bounds(pane, node).getMaxY();
            scrollTo(
                    pane,
                    Math.max(offset(pane), bottom - pane.getViewportBounds().getHeight()));
        });
    }

    /** Makes a change to what is above the node without moving it on the screen. */
    static void holding(Node node, Runnable change) {
        paneOf(node)
                .ifPresentOrElse(
                        pane -> {
                            double onScreen = bounds(pane, node).getMinY() - offset(pane);
                            change.run();
                            if (node.getScene() != null) {
                                scrollTo(pane, bounds(pane, node).getMinY() - onScreen);
                            }
                        },
                        change);
    }

    private static Optional<ScrollPane> paneOf(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst();
    }

    private static Bounds bounds(ScrollPane pane, Node node) {
        pane.applyCss();
        pane.layout();
        return pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
    }

    private static double hidden(ScrollPane pane) {
        return Math.max(
                0,
                pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight());
    }

    private static double offset(ScrollPane pane) {
        return pane.getVvalue() * hidden(pane);
    }

    private static void scrollTo(ScrollPane pane, double offset) {
        pane.setVvalue(Math.max(0, Math.min(1, offset / Math.max(1, hidden(pane)))));
    }
}
