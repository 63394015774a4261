import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Prints the names in Java's dates, one a line: language, kind, number and name, with tabs. */
public class JavaNames {
    static final Set<String> lines = new TreeSet<>();

    public static void main(String[] arguments) {
        for (Locale locale : Locale.getAvailableLocales()) {
            for (Month month : Month.values()) {
                add(locale, "month", month.getValue(), month, "MMM", "MMMM", "LLL", "LLLL");
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                add(locale, "weekday", day.getValue(), day, "EEE", "EEEE");
            }
            add(locale, "am", 0, LocalTime.of(9, 0), "a");
            add(locale, "pm", 0, LocalTime.of(21, 0), "a");
        }
        lines.forEach(System.out::println);
    }

    static void add(
            Locale locale, String kind, int number, TemporalAccessor value, String... patterns) {
        for (String pattern : patterns) {
            String name = DateTimeFormatter.ofPattern(pattern, locale).format(value);
            lines.add(String.join("\t", locale.getLanguage(), kind, "" + number, name));
        }
    }
}
