package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.reference.formats.Column;

/** Tables for tests, on [0, 1]. */
final class Tables {
    private Tables() {}

    /** "/" ends a line. */
    static Table text(String lines) {
        return TableReader.parse(lines.replace('/', '\n'), "t.csv");
    }

    /** The functions as u0, u1, … at the centres of equal cells. */
    static Table centres(int cells, DoubleUnaryOperator... moments) {
        return at(Column.of("x", cells, i -> (i + 0.5) / cells), moments);
    }

    static Table at(Column x, DoubleUnaryOperator... moments) {
        List<Column> columns = new ArrayList<>(List.of(x));
        for (DoubleUnaryOperator moment : moments) {
            columns.add(Column.of("u" + (columns.size() - 1), x.size(), i -> moment.applyAsDouble(x.get(i))));
        }
        return Table.ofColumns(columns);
    }

    static Table averages(int cells, DoubleUnaryOperator primitive) {
        return centres(
                cells,
                x -> (primitive.applyAsDouble(x + 0.5 / cells) - primitive.applyAsDouble(x - 0.5 / cells)) * cells);
    }

    static Table plus(Table table, Column column) {
        List<Column> columns = new ArrayList<>(table.data());
        columns.add(column);
        return Table.ofColumns(columns);
    }
}
