package org.slabcheck.reference.formats;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.links.SoftLink;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** HDF5, also as MATLAB's -v7.3 and Octave's -hdf5 write it. No link is followed out of the file. */
final class Hdf5 {
    static {
        FilterManager.addFilter(new Fletcher());
    }

    private final String file;
    private final List<Array> arrays = new ArrayList<>();
    private final List<SoftLink> aliases = new ArrayList<>();
    private final Set<Long> visited = new HashSet<>();

    private Hdf5(String file) {
        this.file = file;
    }

    static Sheet read(Path file, Request request) throws IOException {
        try (HdfFile root = new HdfFile(file)) {
            if (root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > Files.size(file)) {
                throw new EOFException("it is shorter than its header says");
            }
            Hdf5 content = new Hdf5(file.toString());
            content.addChildren(root, "");
            content.aliases.forEach(content::addAlias);
            return new Selection(file.toString(), content.arrays, request).sheet();
        }
    }

    private void addChildren(Group group, String prefix) {
        if (visited.add(group.getAddress())) {
            for (Node child : group.getChildren().values()) {
                // MATLAB keeps the insides of cells and objects in #refs# and #subsystem#.
                if (arrays.size() <= Selection.MAX_ARRAYS && !child.getName().matches("#\\w+#")) {
                    add(child, prefix + child.getName(), false);
                }
            }
        }
    }

    private void add(Node node, String path, boolean ofOctave) {
        if (node instanceof SoftLink link) {
            aliases.add(link);
        } else if (node instanceof Link) {
            arrays.add(Array.unreadable(path, "a link to another file, which is not followed"));
        } else if (node instanceof Dataset dataset) {
            addDataset(dataset, path, ofOctave);
        } else if (node instanceof Group group && group.getAttribute("OCTAVE_NEW_FORMAT") != null && !ofOctave) {
            if (group.getChild("type") instanceof Dataset type
                    && String.valueOf(type.getData()).contains("string")) {
                arrays.add(Array.other(path, "text"));
            } else {
                add(group.getChild("value"), path, true);
            }
        } else if (node instanceof Group group) {
            addChildren(group, path + "/");
        }
    }

    /** The library would follow a soft link through an external one, so it is looked up among what was found. */
    private void addAlias(SoftLink link) {
        String path = link.getPath().replaceAll("^/|/$", "");
        String target = link.getTargetPath().startsWith("/")
                ? link.getTargetPath().substring(1)
                : path.substring(0, path.lastIndexOf('/') + 1) + link.getTargetPath();
        boolean toGroup = arrays.stream().anyMatch(array -> array.path().startsWith(target + "/"));
        arrays.add(arrays.stream()
                .filter(array -> array.path().equals(target))
                .findFirst()
                .map(array -> array.at(path))
                .orElse(
                        toGroup
                                ? Array.other(path, "a link to " + target)
                                : Array.unreadable(path, "a link to no array of this file")));
    }

    private void addDataset(Dataset dataset, String path, boolean ofOctave) {
        Attribute matlab = dataset.getAttribute("MATLAB_class");
        boolean reversed = ofOctave || matlab != null;
        if (matlab != null && (dataset.getAttribute("MATLAB_empty") != null || "char".equals(matlab.getData()))) {
            arrays.add(Array.other(path, "text, or empty"));
        } else if (dataset.getAttribute("MATLAB_object_decode") != null) {
            arrays.add(Array.unreadable(path, "an object, which is not read"));
        } else if (dataset.getDataType() instanceof CompoundDataType compound) {
            List<String> names = compound.getMembers().stream()
                    .map(member -> member.getName())
                    .toList();
            if (reversed || names.equals(List.of("r", "i"))) {
                arrays.add(Array.unreadable(path, "complex or a range, which is not read"));
                return;
            }
            compound.getMembers()
                    .forEach(member -> addField(
                            dataset,
                            path + "/" + member.getName(),
                            member.getDataType(),
                            false,
                            () -> ((Map<?, ?>) dataset.getData()).get(member.getName())));
        } else {
            addField(dataset, path, dataset.getDataType(), reversed, dataset::getDataFlat);
        }
    }

    private void addField(Dataset dataset, String path, DataType type, boolean reversed, Supplier<Object> data) {
        if (!(type instanceof FloatingPoint || type instanceof FixedPoint)) {
            // Strings, enumerations and references, but not arrays inside a record.
            arrays.add(
                    type.getJavaType().isArray()
                            ? Array.unreadable(path, "made of nested arrays, which are not read")
                            : Array.other(path, "no numbers"));
            return;
        }
        List<Integer> shape =
                new ArrayList<>(Arrays.stream(dataset.getDimensions()).boxed().toList());
        if (reversed) {
            Collections.reverse(shape);
        }
        boolean single = type instanceof FloatingPoint && type.getSize() <= 4;
        arrays.add(Array.of(path, shape, reversed, single ? Column.SINGLE : Column.DOUBLE, () -> {
            if (Array.count(shape) == 0) {
                return new double[0];
            }
            requireWritten(dataset, path);
            return doubles(data.get());
        }));
    }

    /** The library takes a chunk that was never written for zeros, whatever the fill value. */
    private void requireWritten(Dataset dataset, String path) throws IOException {
        new Budget(file).take(dataset.getSizeInBytes() / Double.BYTES);
        if (dataset.isEmpty()) {
            throw new IOException(path + " was created, but never written");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            int[] chunk = chunked.getChunkDimensions();
            new Budget(file).take(Array.count(Arrays.stream(chunk).boxed().toList()));
            int[] offset = new int[chunk.length];
            boolean zeroFill = !(dataset.getFillValue() instanceof Number fill) || fill.doubleValue() == 0;
            for (int axis = 0; !zeroFill && axis < chunk.length; ) {
                try {
                    chunked.getRawChunkBuffer(offset);
                } catch (HdfException e) {
                    throw new IOException("a part of " + path + " was never written", e);
                }
                for (axis = 0; axis < chunk.length; axis++) {
                    offset[axis] += Math.max(1, chunk[axis]);
                    if (offset[axis] < dataset.getDimensions()[axis]) {
                        break;
                    }
                    offset[axis] = 0;
                }
            }
        }
    }

    private static double[] doubles(Object data) {
        if (data instanceof double[] values) {
            return values;
        }
        double[] values = new double[java.lang.reflect.Array.getLength(data)];
        Arrays.setAll(values, i -> ((Number) java.lang.reflect.Array.get(data, i)).doubleValue());
        return values;
    }
}
