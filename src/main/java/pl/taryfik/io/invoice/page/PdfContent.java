package pl.taryfik.io.invoice.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;

/** The operators of a page or a form. What cannot be parsed is refused, where PDFBox would end the page there. */
final class PdfContent extends PDFStreamParser {
    private static final Set<String> OPERATORS =
            Set.of(("b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EI EMC ET EX f F f* G g gs"
                            + " h i ID j J K k l m M MP n q Q re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' \"")
                    .split(" "));

    /** Some programs write a stray word or two; more than one in this many is garbage. */
    private static final int OPERATORS_PER_STRAY = 20;

    /** What is done with each operator. */
    interface Action {
        void run(Operator operator, List<COSBase> operands) throws IOException;
    }

    private final boolean zeroed;
    private int operands;
    private int depth;

    PdfContent(byte[] bytes) {
        super(bytes);
        zeroed = bytes.length > 0 && bytes[0] == 0;
    }

    void forEach(Budget budget, Action action) throws IOException {
        List<COSBase> pending = new ArrayList<>();
        int known = 0;
        int strays = 0;
        for (Object token = parseNextToken(); token != null; token = parseNextToken()) {
            if (token instanceof Operator operator) {
                budget.spend(Limit.OPERATORS, 1);
                if (OPERATORS.contains(operator.getName())) {
                    known++;
                    action.run(operator, pending);
                } else {
                    strays++;
                }
                pending.clear();
                operands = 0;
            } else {
                Limit.OPERANDS.check(++operands);
                pending.add((COSBase) token);
            }
        }
        if (!pending.isEmpty() || strays * OPERATORS_PER_STRAY > known || (zeroed && known == 0)) {
            throw PdfText.damaged();
        }
    }

    @Override
    protected @Nullable COSBase parseDirObject() throws IOException {
        Limit.OPERANDS.check(++operands);
        Limit.NESTING.check(++depth);
        COSBase parsed = super.parseDirObject();
        depth--;
        return parsed;
    }

    @Override
    protected COSArray parseCOSArray() {
        try {
            return super.parseCOSArray();
        } catch (IOException e) {
            throw PdfText.damaged();
        }
    }

    @Override
    protected COSDictionary parseCOSDictionary(boolean direct) {
        try {
            return super.parseCOSDictionary(direct);
        } catch (IOException e) {
            throw PdfText.damaged();
        }
    }
}
