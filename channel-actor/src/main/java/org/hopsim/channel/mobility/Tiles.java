package org.hopsim.channel.mobility;

/** An area cut into equal tiles, row by row from (0, 0), among which nodes are dealt in turn. */
public record Tiles(int columns, int rows) {
  public static final Tiles WHOLE = new Tiles(1, 1);

  /** Maps a point of the whole area into a node's tile. */
  Point place(int node, Point point, Area area) {
    int column = node % columns;
    int row = node / columns % rows;
    return new Point(
        (column * area.width() + point.x()) / columns, (row * area.height() + point.y()) / rows);
  }
}
