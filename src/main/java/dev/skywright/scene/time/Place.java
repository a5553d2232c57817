package dev.skywright.scene.time;

import dev.skywright.core.Keyed;
import java.util.Optional;
import java.util.stream.Stream;

/** Known places from north to south, which between them have every kind of day. */
public enum Place implements Keyed {
    TROMSO("Tromsø", 69.65, 18.96, "Europe/Oslo"),
    REYKJAVIK("Reykjavík", 64.15, -21.94, "Atlantic/Reykjavik"),
    LONDON("London", 51.51, -0.13, "Europe/London"),
    ZERMATT("Zermatt", 46.02, 7.75, "Europe/Zurich"),
    NEW_YORK("New York", 40.71, -74.01, "America/New_York"),
    TOKYO("Tokyo", 35.68, 139.69, "Asia/Tokyo"),
    LOS_ANGELES("Los Angeles", 34.05, -118.24, "America/Los_Angeles"),
    CAIRO("Cairo", 30.04, 31.24, "Africa/Cairo"),
    MUMBAI("Mumbai", 19.08, 72.88, "Asia/Kolkata"),
    NAIROBI("Nairobi", -1.29, 36.82, "Africa/Nairobi"),
    RIO("Rio de Janeiro", -22.91, -43.17, "America/Sao_Paulo"),
    SYDNEY("Sydney", -33.87, 151.21, "Australia/Sydney"),
    MCMURDO("McMurdo Station", -77.85, 166.67, "Antarctica/McMurdo");

    private final String label;
    private final double latitude;
    private final double longitude;
    private final String timeZone;

    Place(String label, double latitude, double longitude, String timeZone) {
        this.label = label;
        this.latitude = latitude;
        this.longitude = longitude;
        this.timeZone = timeZone;
    }

    public static Optional<Place> of(TimeOfDay time) {
        return Stream.of(values())
                .filter(place -> place.latitude == time.latitude() && place.longitude == time.longitude())
                .findFirst();
    }

    @Override
    public String label() {
        return label;
    }

    public double latitude() {
        return latitude;
    }

    public double longitude() {
        return longitude;
    }

    public String timeZone() {
        return timeZone;
    }
}
