package org.laddermc.pdf;

import org.junit.jupiter.api.Test;
import org.laddermc.testing.PromisedApi;

class ApiTest {
    @Test
    void thePublicApiIsTheOnePromised() throws Exception {
        PromisedApi.check("org.laddermc.pdf");
    }
}
