package org.slabcheck.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Timing;

/**
 * A case: immutable, and changed by making a copy {@link #with} another value. Keys are checked at once. Values are
 * checked when they are asked for, since a series of changes may pass through a case that makes no sense.
 */
public final class CaseFile {
    /** How the solver's complaints during a run begin, and the key that each is about. */
    private static final Map<String, Key> SUBJECTS = Map.of(
            "the kernel", Key.KERNEL,
            "the absorption", Key.ABSORPTION,
            "the scattering", Key.SCATTERING,
            "the multiplication", Key.MULTIPLICATION,
            "the source", Key.SOURCE,
            "the initial state", Key.INITIAL,
            "the left boundary", Key.LEFT_END,
            "the right boundary", Key.RIGHT_END,
            "the distribution", Key.EXACT,
            "the CFL number", Key.CFL);

    private final String file;
    private final Map<String, Setting> given;

    private CaseFile(String file, Map<String, Setting> given) {
        this.file = file;
        this.given = given;
    }

    /** {@code file} stands for the text in messages. */
    public static CaseFile parse(String text, String file) {
        return new CaseFile(file, CaseReader.read(text, file));
    }

    public static CaseFile read(Path file) {
        return parse(TextFiles.read(file, CaseReader.MAX_BYTES), file.toString());
    }

    public static CaseFile builtIn(String name) {
        return parse(BuiltInCases.text(name), name);
    }

    /** The file of that name, from the folder, or else the built-in case: a new built-in one cannot hide a user's. */
    public static CaseFile find(String nameOrPath, Path folder) {
        Path file = folder.resolve(nameOrPath);
        if (BuiltInCases.NAMES.contains(nameOrPath) && !Files.isRegularFile(file)) {
            return builtIn(nameOrPath);
        }
        if (Files.notExists(file)) {
            throw new InputException(file + ": no such case file. " + BuiltInCases.choices(nameOrPath));
        }
        return read(file);
    }

    /**
     * A copy with one value changed, or removed if {@code value} is empty. A value that the new one rules out goes too:
     * the ends of a slab made periodic, the kernel of another collision operator, or the layers' own values of a
     * datum of the medium.
     *
     * @param key a dotted key, or the name of one of the case's constants
     * @param value a number, word or expression; quotes around it are optional
     */
    public CaseFile with(String key, String value) {
        String path = Key.at(key).isEmpty() && given.containsKey(Key.CONSTANTS + key) ? Key.CONSTANTS + key : key;
        String text = value.strip().replaceFirst("(?s)^\"(.*)\"$", "$1");
        Setting setting = new Setting(file + " (changed)", path, text);
        if (text.matches("(?s)\\{.*=.*")) {
            CaseFile changed = this;
            for (Setting part :
                    CaseReader.read(path + " = " + text, setting.place()).values()) {
                changed = changed.with(part.key(), part.text());
            }
            return changed;
        }
        CaseReader.requireKnown(setting);
        Map<String, Setting> changed = new LinkedHashMap<>(given);
        // A value for the whole medium that the layers went on overriding would be a change without effect.
        Key.at(path)
                .filter(Layers.DATA::contains)
                .ifPresent(datum -> changed.keySet()
                        .removeIf(other -> Layers.owns(other) && other.endsWith("." + datum.shortName())));
        if (text.isEmpty()) {
            changed.remove(path);
        } else {
            Key.at(path).ifPresent(known -> ruledOut(known, text).forEach(other -> changed.remove(other.path)));
            changed.put(path, setting);
        }
        return new CaseFile(file, changed);
    }

    /** Applies changes of the form {@code key=value}, in order. */
    public CaseFile withAll(List<String> changes) {
        CaseFile changed = this;
        for (String change : changes) {
            int equals = change.indexOf('=');
            if (equals < 1) {
                throw new InputException("'" + change + "' must have the form key=value, as in time.cfl=0.9.");
            }
            changed = changed.with(change.substring(0, equals).strip(), change.substring(equals + 1));
        }
        return changed;
    }

    public CaseFile withModel(String model) {
        return with(Key.MODEL.path, model);
    }

    public CaseFile withCells(int cells) {
        return with(Key.CELLS.path, String.valueOf(cells));
    }

    private static List<Key> ruledOut(Key key, String text) {
        return switch (key) {
            case PERIODIC ->
                text.equalsIgnoreCase("true")
                        ? List.of(
                                Key.LEFT_END,
                                Key.LEFT_BEAM,
                                Key.LEFT_CURRENT,
                                Key.RIGHT_END,
                                Key.RIGHT_BEAM,
                                Key.RIGHT_CURRENT)
                        : List.of();
            case LEFT_END -> List.of(Key.PERIODIC, Key.LEFT_BEAM, Key.LEFT_CURRENT);
            case RIGHT_END -> List.of(Key.PERIODIC, Key.RIGHT_BEAM, Key.RIGHT_CURRENT);
            case LEFT_BEAM, LEFT_CURRENT -> List.of(Key.PERIODIC, Key.LEFT_END);
            case RIGHT_BEAM, RIGHT_CURRENT -> List.of(Key.PERIODIC, Key.RIGHT_END);
            case COLLISION -> text.equalsIgnoreCase("kernel") ? List.of() : List.of(Key.KERNEL, Key.LEGENDRE, Key.G);
            case KERNEL -> List.of(Key.LEGENDRE, Key.G);
            case LEGENDRE -> List.of(Key.COLLISION, Key.KERNEL, Key.G);
            case G -> List.of(Key.COLLISION, Key.KERNEL, Key.LEGENDRE);
            default -> List.of();
        };
    }

    /** The built-in name, or the file's name without its folder and ".toml". */
    public String name() {
        return file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.toml$", "");
    }

    public String model() {
        return settings().get(Key.MODEL).text().toUpperCase(Locale.ROOT);
    }

    public int cells() {
        return grid().cells();
    }

    public Map<String, Double> constants() {
        return settings().constants();
    }

    public Grid grid() {
        return new Assembly(settings()).grid();
    }

    public Timing timing() {
        return new Assembly(settings()).timing();
    }

    public Closure closure() {
        return new Assembly(settings()).closure();
    }

    public Problem problem() {
        return new Assembly(settings()).problem();
    }

    /** The problem apart from model, grid and scheme. It needs neither {@code model} nor {@code domain.cells}. */
    public SlabProblem description() {
        return new Description(settings()).problem();
    }

    /** Checks every value, and the limits on size. */
    public Simulation simulation() {
        return new Assembly(settings()).simulation();
    }

    public Optional<Field> exact() {
        Settings settings = settings();
        return settings.has(Key.EXACT) ? Optional.of(settings.field(Key.EXACT)) : Optional.empty();
    }

    /** The complete case, which reads back to the same simulation. Equal cases have equal text. */
    public String toToml() {
        return CaseWriter.write(settings());
    }

    /** Adds the file, line and key to a complaint that the solver made about this case's data while it ran. */
    public InputException locate(IllegalArgumentException complaint) {
        String message = String.valueOf(complaint.getMessage());
        InputException located = SUBJECTS.entrySet().stream()
                .filter(subject -> message.startsWith(subject.getKey()))
                .map(subject -> settings().whole(subject.getValue()).error(message))
                .findFirst()
                .orElseGet(() -> new InputException(file + ": " + message + "."));
        located.initCause(complaint);
        return located;
    }

    private Settings settings() {
        return new Settings(file, given);
    }
}
